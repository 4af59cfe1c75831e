export * from "./baseline.ts";
