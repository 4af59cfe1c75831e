export { SetupError } from "@tautline/database";
export { printSignInLink } from "./accounts/print-sign-in-link.ts";
export { backUp } from "./backup/back-up.ts";
export { restore } from "./backup/restore.ts";
export { serve } from "./process/serve.ts";
export { work } from "./process/work.ts";
