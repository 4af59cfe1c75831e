// Importing a subject adds its types and fields to the schema, its jobs to the runner and its routes to the server.
import "./accounts/index.ts";
import "./alerts/index.ts";
import "./baselines/index.ts";
import "./deliveries/index.ts";
import "./events/schema.ts";
import "./files/index.ts";
import "./progress/index.ts";
import "./projects/index.ts";
import "./samples/index.ts";
import "./simulations/index.ts";
