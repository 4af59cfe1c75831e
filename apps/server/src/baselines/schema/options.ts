import type { BaselineKind, BufferSizing } from "@tautline/engine";
import { describedEnum, type InputFields, type OptionalFields } from "../../common/types.ts";
import type { BaselineChoices } from "../propose-baseline.ts";

export const BaselineKindType = describedEnum<BaselineKind>(
  "BaselineKind",
  "How a baseline gets its dates.",
  {
    CRITICAL_CHAIN: "The shortest schedule found, with other tasks as late as their feeding buffers allow.",
    AS_PLANNED: "The plan's own dates. Only the project buffer is added.",
  },
);

export const BufferSizingType = describedEnum<BufferSizing>(
  "BufferSizing",
  "How a buffer is sized from the longest path into it.",
  {
    CUT_AND_PASTE: "Half the path's length.",
    ROOT_SQUARE_ERROR: "The root of the summed squares of the tasks' safety margins.",
    RESOURCE_TIGHTNESS: "The path's deviation, raised by how busy its resources are (APRT).",
    DENSITY: "The path's deviation, raised by the number of links to a task (APD).",
    SIMULATED: "What covers the chosen share of simulated finishes.",
  },
);

export function choiceFields(t: InputFields): OptionalFields<BaselineChoices> {
  return {
    kind: t.field({ type: BaselineKindType, required: false, description: "By default, `CRITICAL_CHAIN`." }),
    feedingBufferSizing: t.field({
      type: BufferSizingType,
      required: false,
      description: "By default, `RESOURCE_TIGHTNESS`.",
    }),
    projectBufferSizing: t.field({
      type: BufferSizingType,
      required: false,
      description: "By default, `SIMULATED`.",
    }),
    confidence: t.float({
      required: false,
      description: "The share of finishes that a simulated buffer covers, from 0.5 to 0.99. By default, 0.9.",
    }),
    searchEffort: t.float({
      required: false,
      description: "Multiplies the number of schedules tried, from 0.01 to 100. By default, 1.",
    }),
    underWay: t.boolean({
      required: false,
      description:
        "Hold started tasks where they are, and plan the rest from `asOf`. True by default once there are reports, " +
        "except for a first as-planned baseline.",
    }),
    asOf: t.field({
      type: "LocalDateTime",
      required: false,
      description: "The date to plan the rest from. By default, the project's status date.",
    }),
    keepPromise: t.boolean({
      required: false,
      description: "Keep the present promise date, so that the buffer absorbs the change.",
    }),
  };
}
