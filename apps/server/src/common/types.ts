import type { EnumRef, InputFieldRef } from "@pothos/core";
import type { Problem, TaskDates } from "@tautline/engine";
import type { TaskSummary } from "../baselines/baseline-views.ts";
import { builder, type SchemaTypes } from "../graphql/builder.ts";

export type InputFields = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, "InputObject">;

/** The fields that several inputs share, for a `Shape` that is all optional. */
export type OptionalFields<Shape> = {
  [Name in keyof Shape]-?: InputFieldRef<SchemaTypes, Shape[Name] | null | undefined>;
};

function constantCase(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase();
}

/** The compiler then sees to it that every value of the engine's type is in the schema, and described. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): EnumRef<SchemaTypes, Value> {
  const described = Object.entries<string>(values).map(([value, text]) => [
    constantCase(value),
    { value, description: text },
  ]);
  return builder.enumType(name, { description, values: Object.fromEntries(described) }) as EnumRef<
    SchemaTypes,
    Value
  >;
}

export const AuthorType = builder.objectRef<{ id: string | null; name: string }>("Author").implement({
  description: "Who did something.",
  fields: (t) => ({
    userId: t.exposeID("id", {
      nullable: true,
      description: "Their account. Null for the administrator's token.",
    }),
    name: t.exposeString("name", { description: "Their name at the time." }),
  }),
});

export const TaskSummaryType = builder.objectRef<TaskSummary>("TaskSummary").implement({
  description: "Names a task.",
  fields: (t) => ({
    key: t.exposeString("key", { description: "The ID that the plan's author sees." }),
    name: t.exposeString("name", { description: "The task's name." }),
  }),
});

export const WarningType = builder.objectRef<Problem>("Warning").implement({
  description: "Something that was accepted, and that its sender should know about.",
  fields: (t) => ({
    code: t.exposeString("code", { description: "A stable name for programs, such as `RESOURCE_OVERLOAD`." }),
    message: t.exposeString("message", { description: "What was found, and what was done about it." }),
    taskKeys: t.stringList({
      description: "The keys of the tasks concerned.",
      resolve: ({ taskKeys }) => taskKeys ?? [],
    }),
  }),
});

export const SpanType = builder.interfaceRef<TaskDates>("Span").implement({
  description: "A stretch of working time.",
  fields: (t) => ({
    start: t.exposeFloat("start", {
      description: "When it begins, in working days from the project's start.",
    }),
    finish: t.exposeFloat("finish", {
      description: "When it ends, in working days from the project's start.",
    }),
    startDate: t.expose("startDate", { type: "LocalDate", description: "The date on which it begins." }),
    finishDate: t.expose("finishDate", { type: "LocalDate", description: "The date on which it ends." }),
  }),
});
