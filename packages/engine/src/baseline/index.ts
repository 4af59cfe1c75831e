export { withFullFeedingBuffers } from "../buffers/full-feeding-buffers.ts";
export * from "../scheduling/resource-load.ts";
export * from "./baseline.ts";
export * from "./compare-baselines.ts";
export * from "./create-baseline.ts";
export * from "./describe-start-reason.ts";
export * from "./validate-options.ts";
