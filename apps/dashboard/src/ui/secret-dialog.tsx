import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { Input } from "./field.tsx";

interface SecretDialogProps {
  title: string;
  description: string;
  secret: string;
  onClose: () => void;
}

/** Shows a link or a secret, to be copied. */
export function SecretDialog({ secret, ...dialog }: SecretDialogProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    input.current?.select();
    // A page served over plain HTTP has no clipboard API, only the older command.
    if (navigator.clipboard) await navigator.clipboard.writeText(secret);
    else document.execCommand("copy");
    setCopied(true);
  }

  return (
    <Dialog {...dialog}>
      <div className="flex gap-2">
        <Input
          ref={input}
          readOnly
          aria-label={dialog.title}
          value={secret}
          className="font-mono text-xs"
          onFocus={({ target }) => target.select()}
        />
        <Button icon={copied ? Check : Copy} onClick={copy}>
          {copied ? "Copied" : "Copy"}
        </Button>
      </div>
      <div className="mt-4 flex justify-end">
        <Button variant="primary" onClick={dialog.onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
