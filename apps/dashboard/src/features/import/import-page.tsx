"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { browserTimeZone } from "@/format/dates.ts";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { routes } from "@/routes.ts";
import { Page } from "@/ui/page.tsx";
import type { PlanFile } from "./plan-file.ts";
import { PlanImporter } from "./plan-importer.tsx";

const ImportProject = graphql(`
  mutation ImportProject($input: ImportProjectInput!) {
    importProject(input: $input) { project { id } userErrors { message } }
  }
`);

export function ImportPage(): ReactNode {
  const router = useRouter();
  const importProject = useAction(ImportProject);

  async function store(input: PlanFile): Promise<boolean> {
    const project = (await importProject.run({ input }))?.project;
    if (project) router.push(routes.baselines(project.id));
    return Boolean(project);
  }

  return (
    <Page
      title="Import a plan"
      description="Bring the plan as you have it. Next comes its baseline and promise."
    >
      <PlanImporter isNewProject timeZone={browserTimeZone()} onImport={store} />
    </Page>
  );
}
