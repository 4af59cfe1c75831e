import "./schema/project-status.ts";
import "./schema/report.ts";
import "./schema/work-list.ts";
