import "./schema/samples.ts";
