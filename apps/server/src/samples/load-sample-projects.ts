import type { Project } from "@tautline/database";
import { requireActor } from "../accounts/access.ts";
import { storeBaseline } from "../baselines/create-baseline.ts";
import { recordEvent } from "../events/record-event.ts";
import type { Context } from "../graphql/context.ts";
import { storeReports } from "../progress/append-reports.ts";
import { checkedTimeZone, dateNowIn } from "../progress/dates.ts";
import { refreshStatus } from "../progress/refresh-status.ts";
import { storeProject } from "../projects/store-project.ts";
import { SAMPLE_SETTINGS, SAMPLES } from "./samples.ts";

export async function loadSampleProjects(
  context: Context,
  input: { timeZone?: string },
): Promise<{ projects: Project[] }> {
  const actor = requireActor(context);
  const timeZone = checkedTimeZone(input.timeZone);
  const today = dateNowIn(timeZone);
  const staged = await Promise.all(
    SAMPLES.map((sample) => context.threads.lengthy.run("stageSample", { sample, today, timeZone })),
  );

  return context.db.$transaction(async (transaction) => {
    const projects: Project[] = [];
    for (const { plan, baseline, reports } of staged) {
      const project = await storeProject(transaction, actor, {
        name: plan.name,
        plan,
        isSample: true,
        settings: SAMPLE_SETTINGS,
      });
      await storeBaseline(transaction, actor, project, baseline);
      projects.push(await storeReports(transaction, actor, project, { reports }));
      await recordEvent(transaction, actor, {
        projectId: project.id,
        kind: "SAMPLE_LOADED",
        summary: "Loaded the sample project",
      });
      await refreshStatus(context, transaction, project, {
        pendingBaseline: baseline.document,
        pendingReports: reports,
      });
    }
    return { projects };
  });
}
