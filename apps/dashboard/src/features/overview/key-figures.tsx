import type { ReactNode } from "react";
import { formatDate, formatDayMonth, NOTHING } from "@/format/dates.ts";
import { formatChance, formatDays, formatPercent } from "@/format/numbers.ts";
import { Figure, Figures } from "@/ui/figures.tsx";
import { Term } from "@/ui/tooltip.tsx";
import { ZoneBadge } from "@/ui/zone.tsx";
import type { Forecast, Status } from "./overview-query.ts";

interface KeyFiguresProps {
  status: Status;
  forecast: Forecast | null;
  /** Whether a newer forecast is being worked out. */
  updating: boolean;
}

export function KeyFigures({ status, forecast, updating }: KeyFiguresProps): ReactNode {
  const { baseline, bufferConsumed } = status;
  const range =
    forecast && `Likely ${formatDayMonth(forecast.p10Date)} to ${formatDayMonth(forecast.p90Date)}`;
  const isAhead = bufferConsumed !== null && bufferConsumed < 0;
  return (
    <Figures>
      <Figure
        label={<Term name="promise">Promise</Term>}
        note={`Planned finish ${formatDayMonth(baseline.plannedFinishDate)}`}
      >
        {formatDate(status.promiseDate)}
      </Figure>
      <Figure label={<Term name="forecast">Forecast</Term>} note={updating ? "Updating…" : range}>
        {formatDate(forecast?.p50Date)}
      </Figure>
      <Figure label={<Term name="chance">Chance</Term>} note="Of keeping the promise">
        {status.finished ? NOTHING : formatChance(forecast?.onTimeProbability)}
      </Figure>
      <Figure
        label={<Term name="bufferConsumed">Buffer consumed</Term>}
        note={isAhead ? "Ahead of the baseline" : `Of ${formatDays(baseline.projectBuffer)}`}
      >
        {formatPercent(bufferConsumed)}
        <ZoneBadge zone={status.zone} />
      </Figure>
      <Figure
        label={<Term name="chainComplete">Chain complete</Term>}
        note={
          <>
            <Term name="projection">Projected</Term> end {formatDayMonth(status.projectedFinishDate)}
          </>
        }
      >
        {formatPercent(status.chainComplete)}
      </Figure>
    </Figures>
  );
}
