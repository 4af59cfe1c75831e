import { FileText } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useQuery } from "urql";
import { describeError } from "@/graphql/client.ts";
import { Loaded } from "@/graphql/loaded.tsx";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Problems } from "@/ui/notice.tsx";
import { ColumnMapping } from "./column-mapping.tsx";
import { FileChooser } from "./file-chooser.tsx";
import { COLUMN_NAMES, FORMAT_NAMES, type PlanFile, PreviewImport } from "./plan-file.ts";
import { PlanSample } from "./plan-sample.tsx";
import { Questions } from "./questions.tsx";
import { readAsBase64 } from "./read-file.ts";
import { ReadingOptions } from "./reading-options.tsx";

interface PlanImporterProps {
  /** A new project is given a name. One whose plan is replaced keeps its own. */
  isNewProject: boolean;
  timeZone: string;
  /** Resolves to whether it was stored. */
  onImport: (file: PlanFile) => Promise<boolean>;
}

interface FileReviewProps extends Omit<PlanImporterProps, "timeZone"> {
  file: PlanFile;
  onChange: (file: PlanFile | null) => void;
}

function FileReview({ file, isNewProject, onChange, onImport }: FileReviewProps): ReactNode {
  const [name, setName] = useState<string | null>(null);
  const [importing, setImporting] = useState(false);
  // The client would otherwise hash the whole file on every render.
  const variables = useMemo(() => ({ input: file }), [file]);
  // Not live: the answer depends on the file alone, and each reading uploads it again.
  const [{ data, error, fetching }, refetch] = useQuery({
    query: PreviewImport,
    variables,
    requestPolicy: "network-only",
  });
  const query = {
    data: error ? undefined : data,
    error: error && describeError(error),
    fetching,
    refetch: () => refetch(),
  };
  const format = query.data?.previewImport.format;
  const answer = (answers: Partial<PlanFile>): void => onChange({ ...file, ...answers });

  async function store(): Promise<void> {
    setImporting(true);
    if (!(await onImport(name?.trim() ? { ...file, name } : file))) setImporting(false);
  }

  return (
    <div className="flex flex-col gap-4">
      <div className="flex flex-wrap items-center gap-2 rounded-lg border bg-canvas py-2 pr-2 pl-4">
        <p className="flex min-w-0 flex-1 basis-56 items-center gap-2 font-medium">
          <FileText size={16} className="text-muted" />
          <span className="truncate">{file.fileName}</span>
          {format && <Badge>{FORMAT_NAMES[format]}</Badge>}
        </p>
        <Button onClick={() => onChange(null)}>Choose another</Button>
        <Button
          variant="primary"
          busy={importing || query.fetching}
          disabled={!query.data?.previewImport.plan}
          onClick={store}
        >
          {isNewProject ? "Import project" : "Replace the plan"}
        </Button>
      </div>
      <Loaded query={query}>
        {({ previewImport: preview }) => (
          <div aria-busy={query.fetching} className="grid items-start gap-4 lg:grid-cols-[1fr_17rem]">
            <div className="flex min-w-0 flex-col gap-4">
              <Questions errors={preview.errors} onAnswer={answer} />
              {preview.plan && isNewProject && (
                <Field label="Project name">
                  <Input
                    value={name ?? preview.name ?? ""}
                    onChange={({ target }) => setName(target.value)}
                  />
                </Field>
              )}
              <Problems tone="yellow" problems={preview.warnings} />
              {preview.plan && <PlanSample plan={preview.plan} reportCount={preview.reportCount} />}
              {preview.table && (
                <ColumnMapping
                  table={preview.table}
                  names={COLUMN_NAMES}
                  chosen={file.columns ?? []}
                  onChange={(columns) => answer({ columns })}
                />
              )}
            </div>
            {preview.format && (
              <ReadingOptions
                preview={preview}
                file={file}
                // Another sheet has other columns.
                onChange={(answers) => answer("sheet" in answers ? { ...answers, columns: null } : answers)}
              />
            )}
          </div>
        )}
      </Loaded>
    </div>
  );
}

/** From choosing a file, through seeing how it is read, to storing it. */
export function PlanImporter({ timeZone, ...review }: PlanImporterProps): ReactNode {
  const [file, setFile] = useState<PlanFile | null>(null);

  async function choose(chosen: File): Promise<void> {
    const contentBase64 = await readAsBase64(chosen);
    if (contentBase64 !== null) setFile({ fileName: chosen.name, contentBase64, timeZone });
  }

  return file ? <FileReview {...review} file={file} onChange={setFile} /> : <FileChooser onFile={choose} />;
}
