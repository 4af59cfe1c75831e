import { CalendarOff, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatDates } from "@/format/date-range.ts";
import { formatDate } from "@/format/dates.ts";
import { formatNumber } from "@/format/numbers.ts";
import { useProject } from "@/shell/project-context.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field, Input, Select } from "@/ui/field.tsx";
import { Form, type FormValues } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import { EmptyState } from "@/ui/states.tsx";
import { Cell, HeaderCell, Row, Table } from "@/ui/table.tsx";
import type { CapacityChange, DraftResource } from "../draft/plan-draft.ts";
import type { Sheet } from "../draft/sheet.ts";

interface TimeOffDialogProps {
  resources: Sheet<DraftResource>;
  onAdd: (rowId: number, change: CapacityChange) => void;
  onClose: () => void;
}

function TimeOffDialog({ resources, onAdd, onClose }: TimeOffDialogProps): ReactNode {
  const [from, setFrom] = useState(useProject().today);
  function submit({ text }: FormValues): void {
    onAdd(Number(text("resource")), { from, to: text("to") || null, capacity: Number(text("capacity")) });
    onClose();
  }
  return (
    <Dialog title="Time off, or another capacity" onClose={onClose}>
      <Form onSubmit={submit}>
        <Field label="Resource">
          <Select name="resource">
            {resources.map(({ id, value }) => (
              <option key={id} value={id}>
                {value.name}
              </option>
            ))}
          </Select>
        </Field>
        <div className="grid grid-cols-2 gap-3">
          <Field label="First day">
            <Input type="date" required value={from} onChange={({ target }) => setFrom(target.value)} />
          </Field>
          <Field label="Last day" hint="If empty, from then on.">
            <Input type="date" name="to" min={from} />
          </Field>
        </div>
        <Field label="Capacity on those days" hint="0 is away altogether.">
          <Input type="number" name="capacity" required min={0} step="any" defaultValue={0} />
        </Field>
        <DialogActions>
          <Button type="submit" variant="primary">
            Add
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

interface TimeOffProps {
  resources: Sheet<DraftResource>;
  onChange: (resources: Sheet<DraftResource>) => void;
}

export function TimeOff({ resources, onChange }: TimeOffProps): ReactNode {
  const { canManage } = useProject();
  const [adding, setAdding] = useState(false);
  const entries = resources.flatMap(({ id, value }) =>
    value.capacityChanges.map((change, index) => ({ ...change, id, index, resource: value })),
  );

  function amend(rowId: number, amended: (changes: CapacityChange[]) => CapacityChange[]): void {
    onChange(
      resources.map((row) =>
        row.id === rowId
          ? { ...row, value: { ...row.value, capacityChanges: amended(row.value.capacityChanges) } }
          : row,
      ),
    );
  }

  return (
    <Card
      flush
      title="Time off"
      description="Days on which there is less, or more, of a resource. Of two that overlap, the lower in the list wins."
      actions={
        canManage && (
          <Button icon={Plus} disabled={resources.length === 0} onClick={() => setAdding(true)}>
            Add time off
          </Button>
        )
      }
    >
      {entries.length === 0 ? (
        <EmptyState icon={CalendarOff} title="No time off" />
      ) : (
        <Table
          label="Time off"
          head={
            <>
              <HeaderCell>Resource</HeaderCell>
              <HeaderCell>Days</HeaderCell>
              <HeaderCell numeric>Capacity</HeaderCell>
              {canManage && (
                <HeaderCell className="w-0">
                  <span className="sr-only">Remove</span>
                </HeaderCell>
              )}
            </>
          }
        >
          {entries.map(({ id, index, resource, from, to, capacity }) => (
            <Row key={`${id} ${index}`}>
              <Cell className="wrap-anywhere">{resource.name}</Cell>
              <Cell>{to ? formatDates(from, to) : `From ${formatDate(from)}`}</Cell>
              <Cell numeric>
                {formatNumber(capacity, 2)}{" "}
                <span className="text-muted">of {formatNumber(resource.capacity, 2)}</span>
              </Cell>
              {canManage && (
                <Cell className="py-0">
                  <IconButton
                    size="small"
                    label={`Remove the time off of ${resource.name} from ${formatDate(from)}`}
                    icon={X}
                    onClick={() => amend(id, (changes) => changes.toSpliced(index, 1))}
                  />
                </Cell>
              )}
            </Row>
          ))}
        </Table>
      )}
      {adding && (
        <TimeOffDialog
          resources={resources}
          onAdd={(rowId, change) => amend(rowId, (changes) => [...changes, change])}
          onClose={() => setAdding(false)}
        />
      )}
    </Card>
  );
}
