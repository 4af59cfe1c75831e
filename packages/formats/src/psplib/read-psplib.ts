import { benchmarkDraft, type Job } from "../draft/benchmark-draft.ts";
import type { Draft } from "../draft/draft.ts";
import { type Findings, quote, refusal } from "../problems.ts";
import { refuseAbove } from "../size-checks.ts";
import { linesOf } from "../text/lines.ts";

interface NumberRow {
  readonly numbers: readonly number[];
  readonly line: number;
}

function invalid(message: string, line?: number): Error {
  return refusal({ code: "INVALID_FILE", message, ...(line ? { position: { line } } : {}) });
}

/** The rows of numbers under each heading. A line of stars ends a section. */
function sectionsOf(text: string): Map<string, NumberRow[]> {
  const sections = new Map<string, NumberRow[]>();
  let rows: NumberRow[] | null = null;
  for (const { text: content, line } of linesOf(text)) {
    const trimmed = content.trim();
    if (/^[A-Z /]+:$/.test(trimmed)) {
      rows = [];
      sections.set(trimmed.replace(/[ :]/g, ""), rows);
    } else if (trimmed.startsWith("*")) {
      rows = null;
    } else if (rows && /^\d/.test(trimmed)) {
      if (/[^\d\s]/.test(trimmed)) throw invalid(`${quote(trimmed)} should hold only whole numbers.`, line);
      refuseAbove("tasks", rows.push({ numbers: trimmed.split(/\s+/).map(Number), line }));
    }
  }
  return sections;
}

export function readPsplib(text: string, findings: Findings): Draft {
  const sections = sectionsOf(text);
  const section = (heading: string): NumberRow[] => {
    const rows = sections.get(heading.replace(" ", ""));
    if (!rows?.length) throw invalid(`A PSPLIB file needs a section headed ${heading}.`);
    return rows;
  };
  const relations = section("PRECEDENCE RELATIONS");
  const requests = section("REQUESTS/DURATIONS");
  const availabilities = section("RESOURCEAVAILABILITIES")[0].numbers;
  const renewable = Number(/- renewable *: *(\d+)/.exec(text)?.[1] ?? availabilities.length);
  if (renewable < availabilities.length) {
    findings.warn({ code: "RESOURCE_LEFT_OUT", message: "Resources that are not renewable were left out." });
  }
  const jobs = relations.map(({ numbers: [job, modes, successorCount, ...successors], line }, index): Job => {
    if (modes !== 1) throw invalid(`Job ${job} has ${modes} modes. Only single-mode files are read.`, line);
    if (job !== index + 1 || successors.length !== successorCount) {
      throw invalid(`This should be job ${index + 1}, with as many successors as it says it has.`, line);
    }
    const [requester, , duration, ...demands] = requests[index]?.numbers ?? [];
    if (requester !== job || demands.length !== availabilities.length) {
      throw invalid(`Job ${job} needs a duration and a demand on each resource.`, requests[index]?.line);
    }
    return { duration, demands: demands.slice(0, renewable), successors, line };
  });
  return benchmarkDraft(jobs, availabilities.slice(0, renewable));
}
