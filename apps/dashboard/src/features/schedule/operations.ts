import type { ResultOf } from "gql.tada";
import { graphql } from "@/graphql/graphql.ts";

/** What changes with every report. */
export const ProjectionQuery = graphql(`
  query Projection($id: ID!, $number: Int, $isCurrent: Boolean!) {
    project(id: $id) {
      id
      planChanged
      lastReportDate
      baseline(number: $number) { id number promiseDay }
      status @include(if: $isCurrent) {
        baselineNumber
        projectedDuration
        projectedFinishDate
        bufferConsumed
        zone
        tasks {
          key phase fractionComplete remainingDays drivesFinish bufferDaysConsumed
          projectedStart projectedFinish projectedStartDate projectedFinishDate
        }
        feedingBuffers { bufferConsumed zone }
        resourceLoads { resource steps { start finish load capacity } }
      }
    }
  }
`);

/** What never changes, and so is read once. */
export const ScheduleQuery = graphql(`
  query Schedule($id: ID!, $number: Int!, $untilDay: Float!, $withLoads: Boolean!) {
    project(id: $id) {
      id
      baseline(number: $number) {
        id
        number
        plannedFinishDate
        bufferStart
        promiseDay
        promiseDate
        workingDates(untilDay: $untilDay) { date start finish }
        tasks {
          key name group start finish startDate finishDate critical onCriticalChain
          demands { resource units }
          predecessors { key: predecessor type lag }
          startReason { kind taskKey resource description }
        }
        feedingBuffers { from { key } into { key name } size wanted start finish }
        resourceLoads @include(if: $withLoads) { resource steps { start finish load capacity } }
      }
    }
  }
`);

export type Projection = NonNullable<NonNullable<ResultOf<typeof ProjectionQuery>["project"]>["status"]>;
export type Baseline = NonNullable<NonNullable<ResultOf<typeof ScheduleQuery>["project"]>["baseline"]>;
export type ResourceLoad = Projection["resourceLoads"][number];
