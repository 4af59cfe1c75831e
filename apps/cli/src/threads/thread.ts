import { workerData } from "piscina";
import { type JobName, type Part, type PartResult, runPart } from "./jobs.ts";

export default function runPartOnThread(part: Part<JobName>): PartResult<JobName> {
  return runPart(workerData.name, workerData.shared, part);
}
