import type { ResultOf, VariablesOf } from "gql.tada";
import { graphql } from "@/graphql/graphql.ts";

export const PreviewProgress = graphql(`
  query PreviewProgress($id: ID!, $file: ProgressFileInput!) {
    project(id: $id) {
      previewProgress(file: $file) {
        reportCount sheets
        table { sheet headers sampleRows columns { column header } }
        changes { added { key name aspects } removed { key name aspects } changed { key name aspects } }
        errors { message question { option choices { value label } } }
        warnings { message }
      }
    }
  }
`);

export type ProgressPreview = NonNullable<ResultOf<typeof PreviewProgress>["project"]>["previewProgress"];
/** A file's content, with the answers to whatever it leaves open. */
export type ChosenFile = VariablesOf<typeof PreviewProgress>["file"];
