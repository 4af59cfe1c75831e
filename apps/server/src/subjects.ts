// Importing a subject adds its types and fields to the schema, its jobs to the runner and its routes to the server.
import "./accounts/index.ts";
