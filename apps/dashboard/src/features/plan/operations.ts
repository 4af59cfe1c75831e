import type { ResultOf, VariablesOf } from "gql.tada";
import { graphql } from "@/graphql/graphql.ts";

/** Small, so that it can be read again on every report. The plan itself is read when its version rises. */
export const PlanStateQuery = graphql(`
  query PlanState($id: ID!) { project(id: $id) { id planVersion planChanged } }
`);

export const PlanQuery = graphql(`
  query Plan($id: ID!) {
    project(id: $id) {
      id
      planVersion
      plan {
        start
        calendar {
          timeZone
          hoursPerDay
          week { from to }
          exceptions { name from to periods { from to } }
        }
        resources { name capacity contact capacityChanges { from to capacity } }
        tasks {
          key name duration group safeEstimate earliestStart plannedStart cost fixedCost
          threePointEstimate { optimistic mostLikely pessimistic }
          predecessors { key: predecessor type lag }
          demands { resource units }
        }
      }
    }
  }
`);

export const UpdatePlan = graphql(`
  mutation UpdatePlan($input: UpdatePlanInput!) {
    updatePlan(input: $input) { project { id planVersion } userErrors { code message field taskKeys } }
  }
`);

export type StoredPlan = NonNullable<ResultOf<typeof PlanQuery>["project"]>["plan"];
export type PlanInput = Omit<VariablesOf<typeof UpdatePlan>["input"], "projectId" | "expectedVersion">;
export type Refusal = ResultOf<typeof UpdatePlan>["updatePlan"]["userErrors"][number];
