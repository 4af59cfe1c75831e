import "./clock-job.ts";
import "./schema/operations.ts";
