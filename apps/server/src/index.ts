export { SetupError } from "@tautline/database";
export type { Flags } from "./config.ts";
export { serve } from "./process/serve.ts";
export { work } from "./process/work.ts";
