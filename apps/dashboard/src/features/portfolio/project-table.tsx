import Link from "next/link";
import type { ReactNode } from "react";
import { STALE_AFTER_DAYS } from "@/features/progress/staleness.ts";
import { datesBetween, formatDate, NOTHING } from "@/format/dates.ts";
import { formatChance, formatDays, formatPercent } from "@/format/numbers.ts";
import { routes } from "@/routes.ts";
import { Badge } from "@/ui/badge.tsx";
import { Cell, HeaderCell, Row, Table } from "@/ui/table.tsx";
import { Term } from "@/ui/tooltip.tsx";
import { ZoneBadge } from "@/ui/zone.tsx";
import type { PortfolioProject } from "./portfolio-query.ts";

function Standing({ status }: Pick<PortfolioProject, "status">): ReactNode {
  if (!status) return <Badge>No baseline</Badge>;
  return status.finished ? <Badge>Finished</Badge> : <ZoneBadge zone={status.zone} />;
}

/** Null unless the project has gone unreported for long enough to make its figures doubtful. */
function staleness({ status, today }: PortfolioProject): ReactNode {
  // With no reports, the status is that of the project's start.
  const days = status && !status.finished ? datesBetween(status.date, today) : 0;
  return days > STALE_AFTER_DAYS ? <Badge tone="yellow">Stale: {formatDays(days)}</Badge> : null;
}

function describeLastReport({ daysSinceLastReport: days }: PortfolioProject): string {
  if (days === null) return "None yet";
  return days <= 0 ? "Today" : `${formatDays(days)} ago`;
}

function ProjectRow({ project }: { project: PortfolioProject }): ReactNode {
  const { id, name, isSample, status, forecast, openAlertCount } = project;
  const finishDate = status?.finished ? status.projectedFinishDate : forecast?.p50Date;
  const isLate = status && finishDate && finishDate > status.promiseDate;
  return (
    <Row>
      <Cell className="py-2.5">
        <Link href={routes.project(id)} className="wrap-anywhere mr-2 font-medium hover:underline">
          {name}
        </Link>
        {isSample && <Badge className="font-normal max-sm:hidden">Sample</Badge>}
        {status && (
          <p className="text-muted text-xs sm:hidden">
            Promise {formatDate(status.promiseDate)}, forecast {formatDate(finishDate)} {staleness(project)}
          </p>
        )}
      </Cell>
      <Cell className="max-sm:px-0">
        <Standing status={status} />
      </Cell>
      <Cell numeric secondary>
        {formatPercent(status?.bufferConsumed)}
      </Cell>
      <Cell numeric secondary>
        {formatPercent(status?.chainComplete)}
      </Cell>
      <Cell numeric secondary>
        {formatDate(status?.promiseDate)}
      </Cell>
      <Cell numeric secondary className={isLate ? "text-red" : undefined}>
        {formatDate(finishDate)}
        {isLate && <span className="sr-only">, after the promise</span>}
      </Cell>
      <Cell numeric className="font-medium max-sm:pr-0">
        {status?.finished ? NOTHING : formatChance(forecast?.onTimeProbability)}
      </Cell>
      <Cell numeric>
        {openAlertCount === 0 ? (
          <span className="text-muted">0</span>
        ) : (
          <Link
            href={routes.alerts(id)}
            aria-label={`${openAlertCount} open in ${name}`}
            className="-m-1 inline-flex p-1"
          >
            <Badge tone="accent">{openAlertCount}</Badge>
          </Link>
        )}
      </Cell>
      <Cell numeric secondary className="text-muted">
        {staleness(project) ?? describeLastReport(project)}
      </Cell>
    </Row>
  );
}

export function ProjectTable({ projects }: { projects: readonly PortfolioProject[] }): ReactNode {
  const head = (
    <>
      <HeaderCell>Project</HeaderCell>
      <HeaderCell className="max-sm:px-0">
        <Term name="zone">Zone</Term>
      </HeaderCell>
      <HeaderCell numeric secondary>
        <Term name="bufferConsumed">Buffer</Term>
      </HeaderCell>
      <HeaderCell numeric secondary>
        <Term name="chainComplete">Chain</Term>
      </HeaderCell>
      <HeaderCell numeric secondary>
        <Term name="promise">Promise</Term>
      </HeaderCell>
      <HeaderCell numeric secondary>
        <Term name="forecast">Forecast</Term>
      </HeaderCell>
      <HeaderCell numeric className="max-sm:pr-0">
        <Term name="chance">Chance</Term>
      </HeaderCell>
      <HeaderCell numeric>Alerts</HeaderCell>
      <HeaderCell numeric secondary>
        Last report
      </HeaderCell>
    </>
  );
  return (
    <Table label="Projects" head={head}>
      {projects.map((project) => (
        <ProjectRow key={project.id} project={project} />
      ))}
    </Table>
  );
}
