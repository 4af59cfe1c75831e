"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { routes } from "@/routes.ts";
import { TabLinks } from "@/ui/tabs.tsx";
import { useSearchParam } from "./use-search-param.ts";

const SECTIONS = [
  { label: "Overview", route: routes.project },
  { label: "Alerts", route: routes.alerts },
  { label: "Progress", route: routes.progress },
  { label: "Schedule", route: routes.schedule },
  { label: "What if", route: routes.whatIf },
  { label: "Plan", route: routes.plan },
  { label: "Baselines", route: routes.baselines },
  { label: "Settings", route: routes.settings },
];

export function ProjectShell({ children }: { children: ReactNode }): ReactNode {
  const [id] = useSearchParam("id");
  const pathname = usePathname();
  const links = SECTIONS.map(({ label, route }) => ({
    label,
    href: route(id ?? ""),
    current: route("") === pathname,
  }));
  return (
    <>
      <TabLinks label="Project" links={links} />
      {children}
    </>
  );
}
