import { type ReactNode, useId } from "react";
import { Button } from "@/ui/button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, type FormValues } from "@/ui/form.tsx";
import type { ChosenFile, ProgressPreview } from "./progress-file-query.ts";

const COLUMNS = [
  { column: "KEY", label: "Task ID" },
  { column: "NAME", label: "Task name" },
  { column: "DATE", label: "Report date" },
  { column: "ACTUAL_START", label: "Started" },
  { column: "REMAINING", label: "Days left" },
  { column: "PERCENT_COMPLETE", label: "% done" },
  { column: "ACTUAL_FINISH", label: "Finished" },
  { column: "ACTUAL_COST", label: "Cost to date" },
] as const;

interface ProgressFileOptionsProps {
  file: ChosenFile;
  errors: ProgressPreview["errors"];
  onChange: (answers: Partial<ChosenFile>) => void;
}

/** What a file may leave open that no list of choices settles. It unfolds when the file asks for it. */
export function ProgressFileOptions({ file, errors, onChange }: ProgressFileOptionsProps): ReactNode {
  const headersId = useId();
  const questions = errors.flatMap(({ question }) => question ?? []);
  const headers = questions.find(({ option }) => option === "columns")?.choices ?? [];

  function submit({ text }: FormValues): void {
    const columns = COLUMNS.map(({ column }) => ({ column, header: text(column) })).filter(
      ({ header }) => header,
    );
    onChange({ statusDate: text("statusDate") || null, sheet: text("sheet") || file.sheet, columns });
  }

  return (
    <details
      open={questions.some(({ option }) => ["columns", "statusDate"].includes(option))}
      className="rounded-lg border"
    >
      <summary className="rounded-lg px-4 py-2.5 font-medium">How to read it</summary>
      <Form onSubmit={submit} className="px-4 pb-4">
        <div className="grid gap-3 sm:grid-cols-2">
          <Field label="Status date" hint="For progress that has no date of its own.">
            <Input name="statusDate" type="date" />
          </Field>
          <Field label="Sheet" hint="For a workbook with several.">
            <Input name="sheet" autoComplete="off" />
          </Field>
        </div>
        <fieldset className="grid grid-cols-2 gap-3 sm:grid-cols-4">
          <legend className="mb-2 text-muted">
            Where a column is not recognised, give its header in the file.
          </legend>
          {COLUMNS.map(({ column, label }) => (
            <Field key={column} label={label}>
              <Input name={column} list={headersId} autoComplete="off" />
            </Field>
          ))}
          <datalist id={headersId}>
            {headers.map(({ value }) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        </fieldset>
        <Button type="submit" className="self-start">
          Read it again
        </Button>
      </Form>
    </details>
  );
}
