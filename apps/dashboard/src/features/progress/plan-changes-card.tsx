import { type ReactNode, useState } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Item } from "@/ui/item.tsx";
import { Card } from "@/ui/page.tsx";
import { ShowMore } from "@/ui/show-more.tsx";
import type { ProgressPreview } from "./progress-file-query.ts";

const FIRST_ROWS = 10;
const KINDS = [
  { list: "added", name: "New", tone: "green" },
  { list: "removed", name: "Gone", tone: "red" },
  { list: "changed", name: "Changed", tone: "yellow" },
] as const;

export function PlanChangesCard({
  changes,
}: {
  changes: NonNullable<ProgressPreview["changes"]>;
}): ReactNode {
  const [count, setCount] = useState(FIRST_ROWS);
  const rows = KINDS.flatMap((kind) => changes[kind.list].map((task) => ({ kind, task })));
  const counts = KINDS.map(({ list, name }) => `${changes[list].length} ${name.toLowerCase()}`).join(", ");
  return (
    <Card
      title="The plan in this file differs from yours"
      description={`Tasks: ${counts}. Importing progress alone leaves your plan as it is.`}
      flush
    >
      <ul>
        {rows.slice(0, count).map(({ kind, task }) => (
          <Item
            key={kind.list + task.key}
            title={task.name}
            detail={[
              `#${task.key}`,
              ...task.aspects.map((aspect) => aspect.toLowerCase().replace("_", " ")),
            ].join(" · ")}
          >
            <Badge tone={kind.tone}>{kind.name}</Badge>
          </Item>
        ))}
      </ul>
      <ShowMore shown={Math.min(count, rows.length)} total={rows.length} onMore={setCount} />
    </Card>
  );
}
