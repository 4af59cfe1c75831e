import { builder } from "../graphql/builder.ts";

export const AlertKindType = builder.enumType("AlertKind", {
  description: "What an alert tells of.",
  values: {
    ACTIVATION: { description: "Extra effort on a task is recommended." },
    STALLED: { description: "A task has stalled." },
    WORK_COMING: { description: "A critical task will soon need its resources." },
    ZONE_CHANGE: { description: "The project has moved to another zone of the fever chart." },
  } as const,
});
