import type { ReactNode } from "react";
import { formatDate, NOTHING } from "@/format/dates.ts";
import { formatChance, formatNumber, formatPercent, formatSigned } from "@/format/numbers.ts";
import { Cell, HeaderCell, Row, Table } from "@/ui/table.tsx";
import { Term } from "@/ui/tooltip.tsx";
import { describeChanges } from "./describe-changes.ts";
import type { Simulation } from "./operations.ts";
import { scenarioColor } from "./scenario-color.ts";
import { changesOf } from "./scenario-draft.ts";

/** Below this, effort for each day saved is a ratio of noise. */
const LEAST_SAVING = 0.05;

interface ResultsTableProps {
  simulation: Simulation;
  taskNames: ReadonlyMap<string, string>;
}

export function ResultsTable({
  simulation: { results, scenarios },
  taskNames,
}: ResultsTableProps): ReactNode {
  const spendsEffort = results.some(({ extraEffort }) => extraEffort > 0);
  return (
    <Table
      label="Scenarios compared"
      head={
        <>
          <HeaderCell>Scenario</HeaderCell>
          <HeaderCell numeric>
            <Term name="percentiles">Likely finish</Term>
          </HeaderCell>
          <HeaderCell numeric secondary>
            <Term name="percentiles">P90</Term>
          </HeaderCell>
          <HeaderCell numeric>
            <Term name="onTime">On time</Term>
          </HeaderCell>
          <HeaderCell numeric>
            <Term name="timeSaved">Days saved</Term>
          </HeaderCell>
          {spendsEffort && (
            <>
              <HeaderCell numeric secondary>
                <Term name="daysCut">Days cut</Term>
              </HeaderCell>
              <HeaderCell numeric>
                <Term name="extraEffort">Extra effort</Term>
              </HeaderCell>
              <HeaderCell numeric>Per day saved</HeaderCell>
            </>
          )}
          <HeaderCell numeric secondary>
            <Term name="utilization">Utilization</Term>
          </HeaderCell>
        </>
      }
    >
      {results.map((result, index) => {
        const { timeSaved, timeSavedInterval, extraEffort } = result;
        const changes = changesOf(scenarios[index]);
        const description = describeChanges(changes, taskNames);
        return (
          <Row key={result.name}>
            <Cell className="min-w-36">
              <span className="wrap-anywhere flex items-baseline gap-2 font-medium">
                <span className="size-2 shrink-0 rounded-full" style={{ background: scenarioColor(index) }} />
                {result.name}
              </span>
              {changes.length > 0 && description !== result.name && (
                <span className="wrap-anywhere block pl-4 text-muted text-xs">{description}</span>
              )}
            </Cell>
            <Cell numeric>{formatDate(result.p50Date)}</Cell>
            <Cell numeric secondary>
              {formatDate(result.p90Date)}
            </Cell>
            <Cell numeric className="font-medium">
              {formatChance(result.onTimeProbability)}
            </Cell>
            <Cell numeric>
              {changes.length === 0 ? NOTHING : formatSigned(timeSaved)}
              {changes.length > 0 && (
                <span title="With 95% confidence" className="ml-1 text-muted text-xs">
                  ±{formatNumber((timeSavedInterval.high - timeSavedInterval.low) / 2, 2)}
                </span>
              )}
            </Cell>
            {spendsEffort && (
              <>
                <Cell numeric secondary>
                  {formatNumber(result.daysCut || null)}
                </Cell>
                <Cell numeric>{formatNumber(extraEffort || null)}</Cell>
                <Cell numeric>
                  {formatNumber(
                    extraEffort > 0 && timeSaved >= LEAST_SAVING ? extraEffort / timeSaved : null,
                  )}
                </Cell>
              </>
            )}
            <Cell numeric secondary>
              {formatPercent(result.utilization)}
            </Cell>
          </Row>
        );
      })}
    </Table>
  );
}
