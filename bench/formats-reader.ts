// Reads one file for the formats benchmark, and prints what that cost.
import { readFileSync } from "node:fs";
import { readPlan } from "@tautline/formats";

export interface ReadingCost {
  readonly seconds: number;
  /** The whole process's, at its peak. */
  readonly megabytes: number;
}

const bytes = readFileSync(process.argv[2]);
const read = (): Promise<unknown> => readPlan(bytes, { today: "2024-01-01" });
// The first reading loads and compiles the reader, which would flatter the ratio.
await read();
const megabytes = process.resourceUsage().maxRSS / 1024;
const before = process.cpuUsage();
await read();
const { user, system } = process.cpuUsage(before);
console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes } satisfies ReadingCost));
