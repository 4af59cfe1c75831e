import "./schema/baseline.ts";
