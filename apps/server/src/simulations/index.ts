import "./schema/simulation.ts";
