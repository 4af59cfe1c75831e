import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { classNames } from "./class-names.ts";

export function Menu({ trigger, children }: { trigger: ReactElement; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          // An item may have put the focus in a field or a dialog, where it should stay.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
          className="z-50 min-w-44 rounded-lg border bg-raised p-1 shadow-overlay outline-none motion-safe:animate-appear"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps extends DropdownMenu.DropdownMenuItemProps {
  icon?: LucideIcon;
  danger?: boolean;
}

export function MenuItem({ icon: Icon, danger, children, ...props }: MenuItemProps): ReactNode {
  return (
    <DropdownMenu.Item
      className={classNames(
        "flex cursor-pointer items-center gap-2 rounded px-2 py-1.5 outline-none pointer-coarse:py-2.5",
        "data-highlighted:bg-subtle data-disabled:opacity-50",
        danger && "text-red",
      )}
      {...props}
    >
      {Icon && <Icon size={14} className={danger ? undefined : "text-muted"} />}
      {children}
    </DropdownMenu.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="-mx-1 my-1 border-t" />;
}
