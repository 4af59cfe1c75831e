export * from "./scenario.ts";
export * from "./situation.ts";
