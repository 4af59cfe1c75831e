import type { ReactNode } from "react";
import { browserTimeZone } from "@/format/dates.ts";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { Button } from "@/ui/button.tsx";

const LoadSampleProjects = graphql(`
  mutation LoadSampleProjects($input: LoadSampleProjectsInput!) {
    loadSampleProjects(input: $input) { userErrors { message } }
  }
`);

export function LoadSamplesButton(): ReactNode {
  const load = useAction(LoadSampleProjects);
  return (
    <Button busy={load.busy} onClick={() => load.run({ input: { timeZone: browserTimeZone() } })}>
      Load sample projects
    </Button>
  );
}
