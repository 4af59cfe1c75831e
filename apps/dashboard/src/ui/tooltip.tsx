import { Tooltip as Primitive } from "radix-ui";
import { type ReactElement, type ReactNode, useState } from "react";
import { GLOSSARY } from "./glossary.ts";

interface TooltipProps extends Pick<Primitive.TooltipProps, "open" | "onOpenChange"> {
  content: ReactNode;
  children: ReactElement;
}

export function Tooltip({ content, children, ...state }: TooltipProps): ReactNode {
  return (
    <Primitive.Root {...state}>
      <Primitive.Trigger asChild>{children}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          sideOffset={6}
          collisionPadding={8}
          className="z-50 max-w-72 rounded-md border bg-raised px-2.5 py-1.5 text-xs shadow-overlay"
        >
          {content}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** Words that explain themselves on hover, focus or a tap. */
export function Explained({ text, children }: { text: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Tooltip content={text} open={open} onOpenChange={setOpen}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a button inside a label would take the label's clicks. */}
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: focus opens it for a keyboard; the click is for touch. */}
      <span
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the explanation must be within a keyboard's reach.
        tabIndex={0}
        onClick={(event) => {
          event.preventDefault();
          setOpen(true);
        }}
        className="cursor-help rounded-xs underline decoration-faint/70 decoration-dotted underline-offset-[3px] print:no-underline"
      >
        {children}
      </span>
    </Tooltip>
  );
}

/** A term of the field, explained from the glossary. */
export function Term({ name, children }: { name: keyof typeof GLOSSARY; children: ReactNode }): ReactNode {
  return <Explained text={GLOSSARY[name]}>{children}</Explained>;
}
