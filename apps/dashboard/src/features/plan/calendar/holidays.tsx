import { CalendarOff, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatDates } from "@/format/date-range.ts";
import { formatDate, NOTHING } from "@/format/dates.ts";
import { useProject } from "@/shell/project-context.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, type FormValues } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import { EmptyState } from "@/ui/states.tsx";
import { Cell, HeaderCell, Row, Table } from "@/ui/table.tsx";
import { showPeriods } from "../draft/cell-values.ts";
import type { CalendarException, WorkingPeriod } from "../draft/plan-draft.ts";
import { HoursField } from "./hours-field.tsx";

interface HolidayDialogProps {
  onAdd: (exception: CalendarException) => void;
  onClose: () => void;
}

function HolidayDialog({ onAdd, onClose }: HolidayDialogProps): ReactNode {
  const [from, setFrom] = useState(useProject().today);
  const [periods, setPeriods] = useState<WorkingPeriod[]>([]);
  function submit({ text }: FormValues): void {
    onAdd({ name: text("name").trim() || null, from, to: text("to") || from, periods });
    onClose();
  }
  return (
    <Dialog title="A holiday, or other hours" onClose={onClose}>
      <Form onSubmit={submit}>
        <Field label="Name (optional)">
          <Input name="name" />
        </Field>
        <div className="grid grid-cols-2 gap-3">
          <Field label="First day">
            <Input type="date" required value={from} onChange={({ target }) => setFrom(target.value)} />
          </Field>
          <Field label="Last day" hint="If empty, one day.">
            <Input type="date" name="to" min={from} />
          </Field>
        </div>
        <HoursField
          label="Hours on those days"
          hint="Leave it empty for a holiday."
          periods={periods}
          onChange={setPeriods}
        />
        <DialogActions>
          <Button type="submit" variant="primary">
            Add
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

interface HolidaysProps {
  exceptions: CalendarException[];
  onChange: (exceptions: CalendarException[]) => void;
}

export function Holidays({ exceptions, onChange }: HolidaysProps): ReactNode {
  const { canManage } = useProject();
  const [adding, setAdding] = useState(false);
  const entries = exceptions.map((exception, index) => ({ ...exception, index }));
  return (
    <Card
      flush
      title="Holidays"
      description="Days on which the week's hours do not apply. Of two that overlap, the lower in the list wins."
      actions={
        canManage && (
          <Button icon={Plus} onClick={() => setAdding(true)}>
            Add a holiday
          </Button>
        )
      }
    >
      {entries.length === 0 ? (
        <EmptyState icon={CalendarOff} title="No holidays" />
      ) : (
        <Table
          label="Holidays"
          head={
            <>
              <HeaderCell>Days</HeaderCell>
              <HeaderCell>Name</HeaderCell>
              <HeaderCell>Hours</HeaderCell>
              {canManage && (
                <HeaderCell className="w-0">
                  <span className="sr-only">Remove</span>
                </HeaderCell>
              )}
            </>
          }
        >
          {entries.map(({ index, name, from, to, periods }) => (
            <Row key={index}>
              <Cell>{formatDates(from, to)}</Cell>
              <Cell className="wrap-anywhere">{name ?? NOTHING}</Cell>
              <Cell className="text-muted">{showPeriods(periods) || "Day off"}</Cell>
              {canManage && (
                <Cell className="py-0">
                  <IconButton
                    size="small"
                    label={`Remove the holiday from ${formatDate(from)}`}
                    icon={X}
                    onClick={() => onChange(exceptions.toSpliced(index, 1))}
                  />
                </Cell>
              )}
            </Row>
          ))}
        </Table>
      )}
      {adding && (
        <HolidayDialog
          onAdd={(exception) => onChange([...exceptions, exception])}
          onClose={() => setAdding(false)}
        />
      )}
    </Card>
  );
}
