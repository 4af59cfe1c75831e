import { withoutNulls } from "../../common/without-nulls.ts";
import { defineMutation } from "../../graphql/mutation.ts";
import { setArchived } from "../archive-project.ts";
import { createProject } from "../create-project.ts";
import { deleteProject } from "../delete-project.ts";
import { updatePlan } from "../update-plan.ts";
import { updateProject } from "../update-project.ts";
import { CalendarInput } from "./calendar.ts";
import { LinkInput } from "./link.ts";
import { CHANGED_PROJECT, EXPECTED_VERSION, PROJECT_ID } from "./project.ts";
import { ResourceInput } from "./resource.ts";
import { SettingsInput } from "./settings.ts";
import { TaskInput } from "./task.ts";

defineMutation("createProject", {
  description: "Creates a project with no tasks, and makes you its manager.",
  input: (t) => ({
    name: t.string({ description: "The project's name." }),
    startDate: t.field({
      type: "LocalDateTime",
      required: false,
      description: "Its start. By default, the next working day.",
    }),
    timeZone: t.string({
      required: false,
      description: "An IANA name, such as `Europe/Paris`. By default, UTC.",
    }),
  }),
  run: (context, input) => createProject(context, withoutNulls(input)),
  payload: (t) => ({ project: t.field(CHANGED_PROJECT) }),
});

defineMutation("updateProject", {
  description:
    "Renames a project or changes its settings. Its status and alerts follow at once. For managers.",
  input: (t) => ({
    projectId: t.id(PROJECT_ID),
    name: t.string({ required: false, description: "A new name." }),
    settings: t.field({ type: SettingsInput, required: false, description: "The settings to change." }),
  }),
  run: (context, input) => updateProject(context, withoutNulls(input)),
  payload: (t) => ({ project: t.field(CHANGED_PROJECT) }),
});

defineMutation("updatePlan", {
  description:
    "Replaces the parts of a plan that are given. Status follows from the next baseline on. For managers.",
  input: (t) => ({
    projectId: t.id(PROJECT_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
    start: t.field({ type: "LocalDateTime", required: false, description: "A new start." }),
    calendar: t.field({ type: CalendarInput, required: false, description: "A new calendar." }),
    tasks: t.field({ type: [TaskInput], required: false, description: "All of the tasks, in order." }),
    links: t.field({ type: [LinkInput], required: false, description: "All of the links." }),
    resources: t.field({ type: [ResourceInput], required: false, description: "All of the resources." }),
  }),
  run: (context, input) => updatePlan(context, withoutNulls(input)),
  payload: (t) => ({ project: t.field(CHANGED_PROJECT) }),
});

defineMutation("archiveProject", {
  description:
    "Takes a project out of the portfolio. It can still be read, and raises no more alerts. For managers.",
  input: (t) => ({ projectId: t.id(PROJECT_ID) }),
  run: (context, { projectId }) => setArchived(context, projectId, true),
  payload: (t) => ({ project: t.field(CHANGED_PROJECT) }),
});

defineMutation("unarchiveProject", {
  description: "Brings an archived project back into use. For managers.",
  input: (t) => ({ projectId: t.id(PROJECT_ID) }),
  run: (context, { projectId }) => setArchived(context, projectId, false),
  payload: (t) => ({ project: t.field(CHANGED_PROJECT) }),
});

defineMutation("deleteProject", {
  description: "Deletes a project and everything in it, for good. For managers.",
  input: (t) => ({ projectId: t.id(PROJECT_ID) }),
  run: (context, { projectId }) => deleteProject(context, projectId),
  payload: (t) => ({
    deletedProjectId: t.exposeID("deletedProjectId", {
      nullable: true,
      description: "The id that the project had.",
    }),
  }),
});
