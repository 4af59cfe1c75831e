import Link from "next/link";
import { Tabs as Primitive, ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";
import { classNames } from "./class-names.ts";

const TAB = classNames(
  "flex h-9 shrink-0 items-center gap-1.5 whitespace-nowrap border-transparent border-b-2 px-2.5 font-medium",
  "text-muted -outline-offset-4 focus-visible:rounded-lg hover:text-ink aria-selected:border-ink aria-selected:text-ink",
  "aria-[current]:border-ink aria-[current]:text-ink",
);
const TAB_ROW = "relative flex overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] print:hidden";

interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly { readonly value: Value; readonly label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** `children` is the content of the chosen tab. With `fill` it takes the rest of a full page's height. */
export function Tabs<Value extends string>({
  label,
  options,
  value,
  onChange,
  fill,
  children,
}: ChoiceProps<Value> & { fill?: boolean; children: ReactNode }): ReactNode {
  const filling = fill && "flex min-h-0 flex-1 flex-col";
  return (
    <Primitive.Root
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className={classNames("min-w-0", filling)}
    >
      <Primitive.List aria-label={label} className={TAB_ROW}>
        {options.map((option) => (
          <Primitive.Trigger key={option.value} value={option.value} className={TAB}>
            {option.label}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      <Primitive.Content
        value={value}
        tabIndex={-1}
        className={classNames("flex flex-col gap-4 pt-4 outline-none", filling)}
      >
        {children}
      </Primitive.Content>
    </Primitive.Root>
  );
}

interface TabLinksProps {
  label: string;
  links: readonly { readonly href: string; readonly label: ReactNode; readonly current: boolean }[];
  className?: string;
}

/** On a phone the row is wider than the screen, and the current tab may lie beyond it. */
function reveal(tab: HTMLElement | null): void {
  tab?.parentElement?.scrollTo({
    left: tab.offsetLeft - (tab.parentElement.clientWidth - tab.offsetWidth) / 2,
  });
}

/** Tabs that are pages of their own. */
export function TabLinks({ label, links, className }: TabLinksProps): ReactNode {
  return (
    <nav aria-label={label} className={classNames(TAB_ROW, className)}>
      {links.map((link) => (
        <Link
          key={link.href}
          ref={link.current ? reveal : undefined}
          href={link.href}
          aria-current={link.current ? "page" : undefined}
          className={TAB}
        >
          {link.label}
        </Link>
      ))}
    </nav>
  );
}

/** One of a few short options, all in view. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as Value)}
      className="inline-flex w-fit shrink-0 rounded-md bg-subtle p-0.5 print:hidden"
    >
      {options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={option.value}
          className="flex h-7 items-center rounded px-2.5 font-medium text-muted text-xs pointer-coarse:h-9 hover:text-ink aria-checked:bg-surface aria-checked:text-ink aria-checked:shadow-xs"
        >
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
