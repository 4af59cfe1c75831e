import "./channels/schema.ts";
import "./schema.ts";
