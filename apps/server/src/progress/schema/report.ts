import type { ReportBatch } from "@tautline/database";
import type { Plan } from "@tautline/engine";
import { RAISED_ALERTS } from "../../alerts/schema/alert.ts";
import { batched } from "../../common/batched.ts";
import { remembered } from "../../common/remembered.ts";
import { AuthorType, TaskSummaryType } from "../../common/types.ts";
import { withoutNulls } from "../../common/without-nulls.ts";
import { loadDocument } from "../../documents/load-document.ts";
import { builder } from "../../graphql/builder.ts";
import { connectionOf } from "../../graphql/connection.ts";
import type { Context } from "../../graphql/context.ts";
import { notFound } from "../../graphql/errors.ts";
import { defineMutation } from "../../graphql/mutation.ts";
import { loadProject } from "../../projects/load-project.ts";
import { CHANGED_PROJECT, PROJECT_ID } from "../../projects/schema/project.ts";
import { reportProgress } from "../report-progress.ts";

const ABOUT = {
  itself: "What someone says about one task as of one date.",
  taskKey: "The task's key.",
  asOf: "The date that it speaks for. A bare date means the end of that working day.",
  actualStart: "When the task started. It stands until it is restated.",
  remainingDays: "The working days that the task still needs.",
  percentComplete: "How much is done, from 0 to 100.",
  actualFinish: "When the task finished. A later percentage or remainder reopens it.",
  actualCost: "The money spent on the task to date. It stands until it is restated.",
  notStarted: "Takes back a start that was reported by mistake.",
  note: "A remark, such as what is holding the task up.",
};

export const IDEMPOTENCY_KEY = {
  required: false,
  description: "Your own name for this batch. Sent again under the same name, it is stored only once.",
} as const;

const findBatch = batched<ReportBatch>(async (db, ids) => {
  const batches = await db.reportBatch.findMany({ where: { id: { in: ids } } });
  return batches.map((batch) => [batch.id, batch]);
});

async function loadBatch({ db }: Context, id: string): Promise<ReportBatch> {
  const batch = await findBatch(db, id);
  if (!batch) throw notFound("report");
  return batch;
}

const taskNamesOf = remembered(({ tasks }: Plan) => new Map(tasks.map(({ key, name }) => [key, name])));

export const ReportType = builder.prismaObject("Report", {
  description: `${ABOUT.itself} Reports apply in order of date, and then of entry.`,
  fields: (t) => ({
    id: t.id({
      description: "The report's id.",
      resolve: ({ batchId, sequence }) => `${batchId}-${sequence}`,
    }),
    taskKey: t.exposeString("taskKey", { description: ABOUT.taskKey }),
    task: t.field({
      type: TaskSummaryType,
      description: "The task. One that has left the plan has its key for a name.",
      async resolve({ projectId, taskKey: key }, _args, { db }) {
        const plan = await loadDocument<Plan>(db, (await loadProject(db, projectId)).planId);
        return { key, name: taskNamesOf(plan).get(key) ?? key };
      },
    }),
    asOf: t.expose("asOf", { type: "LocalDateTime", description: ABOUT.asOf }),
    actualStart: t.expose("actualStart", {
      type: "LocalDateTime",
      nullable: true,
      description: ABOUT.actualStart,
    }),
    remainingDays: t.exposeFloat("remainingDays", { nullable: true, description: ABOUT.remainingDays }),
    percentComplete: t.exposeFloat("percentComplete", { nullable: true, description: ABOUT.percentComplete }),
    actualFinish: t.expose("actualFinish", {
      type: "LocalDateTime",
      nullable: true,
      description: ABOUT.actualFinish,
    }),
    actualCost: t.exposeFloat("actualCost", { nullable: true, description: ABOUT.actualCost }),
    notStarted: t.exposeBoolean("notStarted", { description: ABOUT.notStarted }),
    note: t.exposeString("note", { nullable: true, description: ABOUT.note }),
    reportedBy: t.field({
      type: AuthorType,
      description: "Who entered it.",
      async resolve({ batchId }, _args, context) {
        const { reportedById, reportedByName } = await loadBatch(context, batchId);
        return { id: reportedById, name: reportedByName };
      },
    }),
    createdAt: t.field({
      type: "DateTime",
      description: "When it was entered.",
      resolve: async ({ batchId }, _args, context) => (await loadBatch(context, batchId)).createdAt,
    }),
  }),
});

const ReportInput = builder.inputType("ReportInput", {
  description: `${ABOUT.itself} Work with no start reported is taken to have gone at the planned pace.`,
  fields: (t) => ({
    taskKey: t.string({ description: ABOUT.taskKey }),
    asOf: t.field({
      type: "LocalDateTime",
      required: false,
      description: `${ABOUT.asOf} By default, the batch's.`,
    }),
    actualStart: t.field({ type: "LocalDateTime", required: false, description: ABOUT.actualStart }),
    remainingDays: t.float({ required: false, description: ABOUT.remainingDays }),
    percentComplete: t.float({ required: false, description: ABOUT.percentComplete }),
    actualFinish: t.field({ type: "LocalDateTime", required: false, description: ABOUT.actualFinish }),
    actualCost: t.float({ required: false, description: ABOUT.actualCost }),
    notStarted: t.boolean({ required: false, description: ABOUT.notStarted }),
    note: t.string({ required: false, description: ABOUT.note }),
  }),
});

builder.prismaObjectField("Project", "reports", (t) =>
  t.prismaConnection(
    {
      type: "Report",
      description: "Its reports, the last entered first.",
      cursor: "projectId_sequence",
      args: { taskKey: t.arg.string({ required: false, description: "Only those on this task." }) },
      totalCount: ({ id: projectId, reportCount }, { taskKey }, { db }) =>
        taskKey ? db.report.count({ where: { projectId, taskKey } }) : reportCount,
      resolve: (query, { id: projectId }, { taskKey }, { db }) =>
        db.report.findMany({
          ...query,
          where: { projectId, taskKey: taskKey || undefined },
          orderBy: { sequence: "desc" },
        }),
    },
    connectionOf(ReportType),
  ),
);

defineMutation("reportProgress", {
  description: "Adds a batch of reports, all or none, and raises the alerts that follow. For reporters.",
  input: (t) => ({
    projectId: t.id(PROJECT_ID),
    asOf: t.field({
      type: "LocalDateTime",
      required: false,
      description: "The date that the reports speak for, today at the latest. By default, today.",
    }),
    reports: t.field({ type: [ReportInput], description: "The reports." }),
    idempotencyKey: t.string(IDEMPOTENCY_KEY),
  }),
  run: (context, input) => reportProgress(context, withoutNulls(input)),
  payload: (t) => ({ project: t.field(CHANGED_PROJECT), alerts: t.field(RAISED_ALERTS) }),
});
