import { browserTimeZone } from "@/format/dates.ts";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";

const LoadSampleProjects = graphql(`
  mutation LoadSampleProjects($input: LoadSampleProjectsInput!) {
    loadSampleProjects(input: $input) { userErrors { message } }
  }
`);

export function useLoadSamples(): { load: () => void; busy: boolean } {
  const { run, busy } = useAction(LoadSampleProjects);
  return { load: () => run({ input: { timeZone: browserTimeZone() } }), busy };
}
