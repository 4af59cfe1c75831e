export * from "../advisor/worth.ts";
export { finishAtShare, forecastOf, forecastRuns, simulateFinishes } from "./forecast.ts";
export * from "./projection.ts";
export * from "./scenario.ts";
export * from "./simulate.ts";
export * from "./situation.ts";
export type { RunRange, SimulationChunk } from "./what-if/chunk.ts";
export * from "./what-if/cost.ts";
export * from "./what-if/validate-simulation.ts";
