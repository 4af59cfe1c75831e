import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "./button.tsx";
import { classNames } from "./class-names.ts";

interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so a form inside it starts afresh each time. */
export function Dialog({ title, description, wide, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 overflow-y-auto bg-scrim p-3 sm:py-[10vh]">
          <Primitive.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            // A stray click, or the Escape that closes a list of options, must not throw away a form.
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) =>
              document.activeElement?.ariaExpanded === "true" && event.preventDefault()
            }
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            className={classNames(
              "relative mx-auto rounded-xl border bg-raised p-5 shadow-overlay outline-none motion-safe:animate-appear",
              wide ? "max-w-3xl" : "max-w-md",
            )}
          >
            <Primitive.Title className="break-words pr-8 font-semibold text-base">{title}</Primitive.Title>
            {description && (
              <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>
            )}
            <div className="mt-4">{children}</div>
            <IconButton
              label="Close"
              icon={X}
              size="small"
              className="absolute top-4 right-4"
              onClick={onClose}
            />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** A dialog's last row: Cancel, then the given buttons. */
export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap justify-end gap-2 pt-2">
      <Primitive.Close asChild>
        <Button>Cancel</Button>
      </Primitive.Close>
      {children}
    </div>
  );
}

interface ConfirmDialogProps extends Pick<DialogProps, "title" | "description" | "onClose"> {
  confirmLabel: string;
  onConfirm: () => Promise<unknown>;
}

/** Asks before something that cannot be undone, and closes once it is done. */
export function ConfirmDialog({ confirmLabel, onConfirm, ...dialog }: ConfirmDialogProps): ReactNode {
  const [busy, setBusy] = useState(false);
  async function confirm(): Promise<void> {
    setBusy(true);
    await onConfirm();
    dialog.onClose();
  }
  return (
    <Dialog {...dialog}>
      <DialogActions>
        <Button variant="danger" busy={busy} onClick={confirm}>
          {confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
