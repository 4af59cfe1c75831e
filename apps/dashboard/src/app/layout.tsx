import "@fontsource-variable/inter/wght.css";
import "./theme.css";
import type { ReactNode } from "react";
import { Providers } from "@/shell/providers.tsx";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The theme's attribute is set before React starts, so that the first paint has the right colours.
    <html lang="en" suppressHydrationWarning>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
