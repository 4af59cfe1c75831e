// Importing a subject adds its types and fields to the schema, its jobs to the runner and its routes to the server.
import "./accounts/index.ts";
import "./bare-project-type.ts";
import "./deliveries/index.ts";
import "./events/schema.ts";
