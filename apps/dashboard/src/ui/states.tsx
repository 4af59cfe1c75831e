import { CircleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";

/** `aria-busy` is how a screen reader, or a test, knows that the page has more to come. */
export function Loading(): ReactNode {
  return (
    <div role="status" aria-busy className="flex flex-col gap-3 p-4 motion-safe:animate-pulse">
      <span className="sr-only">Loading</span>
      <div className="h-4 w-1/3 rounded bg-subtle" />
      <div className="h-4 w-2/3 rounded bg-subtle" />
      <div className="h-32 rounded-lg bg-subtle" />
    </div>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center px-4 py-10 text-center">
      <span className="mb-3 rounded-lg border bg-canvas p-2 text-muted">
        <Icon size={18} />
      </span>
      <p className="font-medium">{title}</p>
      {children && <p className="wrap-anywhere mt-1 max-w-sm text-muted">{children}</p>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function ErrorState({ message, onRetry }: { message: string; onRetry: () => void }): ReactNode {
  return (
    <div role="alert">
      <EmptyState
        icon={CircleAlert}
        title="This could not be shown"
        action={<Button onClick={onRetry}>Try again</Button>}
      >
        {message}
      </EmptyState>
    </div>
  );
}
