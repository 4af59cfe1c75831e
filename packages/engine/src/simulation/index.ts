export * from "../advisor/worth.ts";
export { finishAtShare, forecastOf, forecastRuns, simulateFinishes } from "./forecast.ts";
export * from "./projection.ts";
export * from "./scenario.ts";
export * from "./situation.ts";
