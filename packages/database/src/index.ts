export * from "./client.ts";
export * from "./connection.ts";
export * from "./embedded/embedded-postgres.ts";
export * from "./errors.ts";
export * from "./generated/client/client.ts";
export { type default as PothosTypes, getDatamodel } from "./generated/pothos.ts";
export * from "./migrations.ts";
export * from "./setup-error.ts";
