import { CircleCheck, GitMerge } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatDays, formatNumber, formatPercent } from "@/format/numbers.ts";
import { useProject } from "@/shell/project-context.ts";
import { Meter } from "@/ui/meter.tsx";
import { Card } from "@/ui/page.tsx";
import { ShowMore } from "@/ui/show-more.tsx";
import { EmptyState } from "@/ui/states.tsx";
import { TaskLink } from "@/ui/task-link.tsx";
import { Term } from "@/ui/tooltip.tsx";
import { ZONES, ZoneMark } from "@/ui/zone.tsx";
import type { Status } from "./overview-query.ts";

const FIRST_BUFFERS = 6;
const ROW = "flex items-center gap-3 border-t px-4 py-2";

function describePhase({ phase, fractionComplete }: Status["bufferConsumers"][number]): string {
  if (phase === "RUNNING") return `Running, ${formatPercent(fractionComplete)} done`;
  return phase === "FINISHED" ? "Finished" : "Not started";
}

export function BufferConsumersCard({ tasks }: { tasks: Status["bufferConsumers"] }): ReactNode {
  const { id } = useProject();
  const most = Math.max(...tasks.map((task) => task.bufferDaysConsumed));
  return (
    <Card title="Tasks eating the buffer" description="The working days that each adds to the finish." flush>
      {tasks.length === 0 && <EmptyState icon={CircleCheck} title="No task has used any of the buffer" />}
      <ul>
        {tasks.map((task) => (
          <li key={task.key} className={ROW}>
            <div className="min-w-0 flex-1">
              <TaskLink projectId={id} task={task} />
              <p className="text-muted text-xs">{describePhase(task)}</p>
            </div>
            <Meter
              label={`Delay from ${task.name}`}
              share={task.bufferDaysConsumed / most}
              className="w-1/5"
            />
            <span className="w-18 text-right tabular-nums">+{formatDays(task.bufferDaysConsumed)}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

type FeedingBuffer = Status["feedingBuffers"][number];

/** Buffers whose work is done come last, since nothing can be done about them now. */
function byUrgency(a: FeedingBuffer, b: FeedingBuffer): number {
  const zones = Object.keys(ZONES);
  return (
    Number(a.chainComplete >= 1) - Number(b.chainComplete >= 1) ||
    zones.indexOf(b.zone) - zones.indexOf(a.zone) ||
    b.daysConsumed - a.daysConsumed
  );
}

export function FeedingBuffersCard({ buffers }: { buffers: readonly FeedingBuffer[] }): ReactNode {
  const { id } = useProject();
  const [count, setCount] = useState(FIRST_BUFFERS);
  const shown = buffers.toSorted(byUrgency).slice(0, count);
  return (
    <Card
      title={<Term name="feedingBuffer">Feeding buffers</Term>}
      description="Working days used, where other work joins the chain."
      flush
    >
      {buffers.length === 0 && <EmptyState icon={GitMerge} title="This baseline has no feeding buffers" />}
      <ul>
        {shown.map(({ buffer: { from, into, size }, zone, bufferConsumed, daysConsumed, chainComplete }) => (
          <li key={JSON.stringify([from.key, into?.key])} className={ROW}>
            <ZoneMark zone={zone} />
            <div className="min-w-0 flex-1">
              <TaskLink projectId={id} task={from} />
              <p className="truncate text-muted text-xs">
                {formatPercent(chainComplete)} done · feeds {into?.name ?? "the project's end"}
              </p>
            </div>
            <Meter
              label={`Buffer consumed after ${from.name}`}
              share={bufferConsumed ?? Number(daysConsumed > 0)}
              color={ZONES[zone].color}
              className="w-1/6"
            />
            <span className="w-18 whitespace-nowrap text-right tabular-nums">
              {formatNumber(Math.max(0, daysConsumed))}{" "}
              <span className="text-muted">of {formatNumber(size)}</span>
            </span>
          </li>
        ))}
      </ul>
      <ShowMore shown={shown.length} total={buffers.length} onMore={setCount} />
    </Card>
  );
}
