"use client";

import type { ReactNode } from "react";
import { Page } from "@/ui/page.tsx";
import { ErrorState } from "@/ui/states.tsx";

export default function PageFailure({ error, reset }: { error: Error; reset: () => void }): ReactNode {
  return (
    <Page title="Something went wrong">
      <ErrorState message={error.message} onRetry={reset} />
    </Page>
  );
}
