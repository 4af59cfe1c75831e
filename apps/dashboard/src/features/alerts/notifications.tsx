import { BellRing } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";

/** Browsers offer notifications only to pages on HTTPS or on this machine, and some phones not at all. */
function permission(): NotificationPermission {
  return "Notification" in window ? Notification.permission : "denied";
}

interface Message {
  readonly id: string;
  readonly title: string;
  readonly body: string;
}

/** Only when the page is not being looked at. The tag makes several tabs show one notification. */
export function notify({ id, title, body }: Message, onClick: () => void): void {
  if (permission() !== "granted" || document.hasFocus()) return;
  try {
    new Notification(title, { body, tag: id }).addEventListener("click", () => {
      window.focus();
      onClick();
    });
  } catch {
    // Android grants the permission but refuses the constructor. The toast has been shown anyway.
  }
}

export function NotificationsButton(): ReactNode {
  const [granted, setGranted] = useState(permission);
  if (granted !== "default") return null;
  return (
    <Button icon={BellRing} onClick={async () => setGranted(await Notification.requestPermission())}>
      Notify me in this browser
    </Button>
  );
}
