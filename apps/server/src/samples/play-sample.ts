import { requireRole } from "../accounts/access.ts";
import { fromJson } from "../common/json.ts";
import { refuse } from "../common/problems.ts";
import type { Context } from "../graphql/context.ts";
import { type Appended, appendReports } from "../progress/append-reports.ts";
import type { SummaryView } from "../progress/status-views.ts";
import { withLiveProject } from "../projects/project-lock.ts";

const MOST_DAYS = 60;

/** Makes up the next days' reports, and takes them as it would anyone's. */
export async function playSample(
  context: Context,
  { projectId, days }: { projectId: string; days: number },
): Promise<Appended> {
  const actor = await requireRole(context, projectId, "MANAGER");
  if (days < 1 || days > MOST_DAYS)
    refuse("INVALID_AMOUNT", `days must be from 1 to ${MOST_DAYS}, not ${days}.`, "days");

  return withLiveProject(context.db, projectId, async (transaction, project) => {
    const status = await transaction.projectStatus.findUnique({
      where: { projectId },
      select: { inputs: true, summary: true },
    });
    if (!project.isSample || !status)
      refuse("NOT_A_SAMPLE", "Only a sample project can be played forward.", "projectId");
    const { asOf, finished } = fromJson<SummaryView>(status.summary);
    if (finished)
      refuse(
        "PROJECT_FINISHED",
        "The sample has finished. Load the samples again to start over.",
        "projectId",
      );
    const reports = await context.threads.quick.run("continueSample", {
      inputs: fromJson(status.inputs),
      asOf,
      days,
    });
    return appendReports(context, transaction, actor, project, { reports });
  });
}
