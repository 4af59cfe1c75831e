"use client";

import { ThemeProvider } from "next-themes";
import { Tooltip } from "radix-ui";
import { type CSSProperties, type ReactNode, Suspense } from "react";
import { Toaster } from "sonner";
import { Provider as ClientProvider } from "urql";
import { client } from "@/graphql/client.ts";

const TOAST_COLORS = {
  "--normal-bg": "var(--color-raised)",
  "--normal-border": "var(--color-line-strong)",
  "--normal-text": "var(--color-ink)",
  fontFamily: "inherit",
} as CSSProperties;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <ThemeProvider enableColorScheme={false} disableTransitionOnChange>
      <ClientProvider value={client}>
        <Tooltip.Provider delayDuration={200}>
          {/* Pages read the query string, which a static file cannot know, so they render in the browser. */}
          <Suspense>{children}</Suspense>
        </Tooltip.Provider>
        <Toaster
          style={TOAST_COLORS}
          className="print:hidden"
          toastOptions={{ descriptionClassName: "text-muted!" }}
        />
      </ClientProvider>
    </ThemeProvider>
  );
}
