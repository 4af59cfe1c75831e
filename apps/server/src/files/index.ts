import "./schema/exports.ts";
import "./schema/plan-files.ts";
import "./schema/progress-files.ts";
