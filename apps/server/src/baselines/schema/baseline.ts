import type { Problem } from "@tautline/engine";
import { requireRole } from "../../accounts/access.ts";
import { orProblems } from "../../common/problems.ts";
import { AuthorType } from "../../common/types.ts";
import { withoutNulls } from "../../common/without-nulls.ts";
import { builder } from "../../graphql/builder.ts";
import { connectionOf } from "../../graphql/connection.ts";
import { defineMutation } from "../../graphql/mutation.ts";
import { UserError } from "../../graphql/user-error.ts";
import { findStoredStatus, storedStatusOf } from "../../progress/stored-status.ts";
import { CHANGED_PROJECT, EXPECTED_VERSION, PROJECT_ID } from "../../projects/schema/project.ts";
import { createBaseline } from "../create-baseline.ts";
import { findBaseline } from "../load-baseline.ts";
import { type ProposedBaseline, proposeBaseline } from "../propose-baseline.ts";
import { BaselineComparisonType } from "./comparison.ts";
import { choiceFields } from "./options.ts";
import { BaselineScheduleType } from "./schedule.ts";

export const BaselineType = builder.prismaObject("Baseline", {
  description: "A schedule that progress is measured against. It never changes: re-baselining makes another.",
  interfaces: [BaselineScheduleType],
  fields: (t) => ({
    id: t.exposeID("id", { description: "The baseline's id." }),
    number: t.exposeInt("number", { description: "Its place among the project's baselines, from 1." }),
    planVersion: t.exposeInt("planVersion", {
      description: "The version of the plan that it was made from.",
    }),
    note: t.exposeString("note", { nullable: true, description: "Why it was made." }),
    createdAt: t.expose("createdAt", { type: "DateTime", description: "When it was made." }),
    createdBy: t.field({
      type: AuthorType,
      description: "Who made it.",
      resolve: ({ createdById, createdByName }) => ({ id: createdById, name: createdByName }),
    }),
    comparison: t.field({
      type: BaselineComparisonType,
      nullable: true,
      description: "How it differs from another baseline. Null if there is no such baseline.",
      args: {
        withNumber: t.arg.int({
          required: false,
          description: "The other's number. By default, the one before.",
        }),
      },
      async resolve({ projectId, number, documentId }, { withNumber }, { db, threads }) {
        const other = await findBaseline(db, projectId, { number: withNumber ?? number - 1 });
        return other && threads.quick.run("comparisonOf", { before: other.documentId, after: documentId });
      },
    }),
  }),
});

const ProposedBaselineType = builder.objectRef<ProposedBaseline>("ProposedBaseline").implement({
  description: "The baseline that `createBaseline` would make now.",
  interfaces: [BaselineScheduleType],
  fields: (t) => ({
    comparison: t.field({
      type: BaselineComparisonType,
      nullable: true,
      description: "How it differs from the baseline in use. Null if there is none.",
      async resolve({ projectId, document }, _args, { db, threads }) {
        const status = await findStoredStatus(db, projectId);
        return (
          status && threads.quick.run("comparisonOf", { before: status.baseline.documentId, after: document })
        );
      },
    }),
  }),
});

const BaselinePreviewType = builder
  .objectRef<{ result: ProposedBaseline | null; problems: readonly Problem[] }>("BaselinePreview")
  .implement({
    description: "What `createBaseline` would give.",
    fields: (t) => ({
      baseline: t.expose("result", {
        type: ProposedBaselineType,
        nullable: true,
        description: "Null if it would be refused.",
      }),
      userErrors: t.expose("problems", { type: [UserError], description: "Why it would be refused." }),
    }),
  });

const BaselineOptionsInput = builder.inputType("BaselineOptionsInput", {
  description: "How to make a baseline.",
  fields: choiceFields,
});

builder.prismaObjectFields("Project", (t) => ({
  baseline: t.field({
    type: BaselineType,
    nullable: true,
    description: "The baseline in use, or an earlier one. Null if there is none.",
    args: { number: t.arg.int({ required: false, description: "Which one. By default, the latest." }) },
    async resolve(project, args, { db }) {
      const { number } = withoutNulls(args);
      return number === undefined
        ? (await storedStatusOf(project, db))?.baseline
        : findBaseline(db, project.id, { number });
    },
  }),
  baselines: t.relatedConnection(
    "baselines",
    {
      description: "Its baselines, newest first.",
      cursor: "id",
      totalCount: true,
      query: { orderBy: { number: "desc" } },
    },
    connectionOf(BaselineType),
  ),
  planChanged: t.boolean({
    description: "Whether the plan has been edited since the baseline in use was made.",
    async resolve(project, _args, { db }) {
      const status = await storedStatusOf(project, db);
      return status !== undefined && status.baseline.planVersion < project.planVersion;
    },
  }),
  previewBaseline: t.field({
    type: BaselinePreviewType,
    description: "Makes a baseline and stores nothing. For managers.",
    args: { options: t.arg({ type: BaselineOptionsInput, required: false, description: "How to make it." }) },
    async resolve(project, { options }, context) {
      await requireRole(context, project.id, "MANAGER");
      return orProblems(proposeBaseline(context, project, withoutNulls(options ?? {})));
    },
  }),
}));

defineMutation("createBaseline", {
  description:
    "Schedules and buffers the plan, and measures progress against the result from now on. For managers.",
  input: (t) => ({
    projectId: t.id(PROJECT_ID),
    ...choiceFields(t),
    note: t.string({ required: false, description: "Why it is made." }),
    expectedVersion: t.int({ ...EXPECTED_VERSION, required: false }),
  }),
  run: (context, input) => createBaseline(context, withoutNulls(input)),
  payload: (t) => ({
    baseline: t.expose("baseline", { type: BaselineType, nullable: true, description: "The new baseline." }),
    project: t.field(CHANGED_PROJECT),
  }),
});
