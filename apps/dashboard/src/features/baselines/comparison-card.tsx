import { type ReactNode, useState } from "react";
import { formatDate } from "@/format/dates.ts";
import { formatCount, formatDays, formatSigned } from "@/format/numbers.ts";
import { Badge } from "@/ui/badge.tsx";
import { Card } from "@/ui/page.tsx";
import { ShowMore } from "@/ui/show-more.tsx";
import { Cell, HeaderCell, Row, Table } from "@/ui/table.tsx";
import type { Comparison } from "./operations.ts";

type TaskChange = Comparison["tasks"][number];

function describeShift(days: number, more: string, less: string): string {
  return Math.abs(days) < 0.05 ? "the same" : `${formatDays(Math.abs(days))} ${days > 0 ? more : less}`;
}

function describe(comparison: Comparison): string {
  const { promiseDateBefore, promiseDateAfter, tasks } = comparison;
  const promise =
    promiseDateBefore === promiseDateAfter
      ? `The promise stays on ${formatDate(promiseDateAfter)}.`
      : `The promise moves from ${formatDate(promiseDateBefore)} to ${formatDate(promiseDateAfter)}.`;
  const finish = describeShift(comparison.plannedFinishShift, "later", "sooner");
  const buffer = describeShift(comparison.projectBufferChange, "larger", "smaller");
  const moved =
    tasks.length === 0 ? "No task changes." : `${formatCount(tasks.length, "task changes", "tasks change")}.`;
  return `${promise} The planned finish is ${finish}, and the buffer ${buffer}. ${moved}`;
}

/** New and removed tasks first, then those that move furthest. */
function weightOf({ before, after, finishShift }: TaskChange): number {
  return before && after ? Math.abs(finishShift) : Number.MAX_SAFE_INTEGER;
}

interface ComparisonCardProps {
  title: string;
  comparison: Comparison;
  actions?: ReactNode;
}

export function ComparisonCard({ title, comparison, actions }: ComparisonCardProps): ReactNode {
  const [count, setCount] = useState(10);
  const tasks = comparison.tasks.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, count);
  const joined = new Set(comparison.joinedChain);
  const left = new Set(comparison.leftChain);
  return (
    <Card flush title={title} actions={actions}>
      <p className="px-4 pb-3">{describe(comparison)}</p>
      {tasks.length > 0 && (
        <Table
          label="Tasks that change"
          head={
            <>
              <HeaderCell>Task</HeaderCell>
              <HeaderCell numeric secondary>
                Finish before
              </HeaderCell>
              <HeaderCell numeric>Finish after</HeaderCell>
              <HeaderCell numeric>Days later</HeaderCell>
            </>
          }
        >
          {tasks.map(({ key, name, before, after, finishShift }) => (
            <Row key={key}>
              <Cell>
                <span className="wrap-anywhere flex flex-wrap items-center gap-x-2">
                  {name || key}
                  {!before && <Badge tone="green">New</Badge>}
                  {!after && <Badge tone="red">Removed</Badge>}
                  {joined.has(key) && <Badge tone="accent">Joins the chain</Badge>}
                  {after && left.has(key) && <Badge>Leaves the chain</Badge>}
                </span>
              </Cell>
              <Cell numeric secondary className="text-muted">
                {formatDate(before?.finishDate)}
              </Cell>
              <Cell numeric>{formatDate(after?.finishDate)}</Cell>
              <Cell numeric>{formatSigned(before && after ? finishShift : null)}</Cell>
            </Row>
          ))}
        </Table>
      )}
      <ShowMore shown={count} total={comparison.tasks.length} onMore={setCount} />
    </Card>
  );
}
