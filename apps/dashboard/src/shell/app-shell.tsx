"use client";

import type { ReactNode } from "react";

export function AppShell({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="lg:pl-56 print:pl-0">
      <main>{children}</main>
    </div>
  );
}
