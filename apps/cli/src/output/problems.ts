import type { Problem } from "@tautline/engine";
import type { FileProblem, Question } from "@tautline/formats";
import { kebabCase } from "../options/values.ts";
import { plain, printJson } from "./terminal.ts";

const OPTIONS_WITH_CONSTANTS: readonly Question["option"][] = ["dateOrder", "decimalMark"];

function flagThatSettles({ option, choices }: Question, role: "plan" | "progress"): string {
  const isPerFile = role === "progress" && (option === "columns" || option === "sheet");
  const flag = `--${isPerFile ? "progress-" : ""}${kebabCase(option)}`;
  if (option === "columns") return `${flag} column=header,…`;
  if (!OPTIONS_WITH_CONSTANTS.includes(option)) return flag;
  return `${flag} ${choices.map((choice) => kebabCase(choice.value)).join("|")}`;
}

/** Says which file a problem is in, and which flag answers its question. */
export function inFile(path: string, role: "plan" | "progress", problem: FileProblem): Problem {
  const remedy = problem.question ? ` (${flagThatSettles(problem.question, role)})` : "";
  return { ...problem, message: `${path}: ${problem.message}${remedy}` };
}

export function printWarnings(warnings: readonly Problem[]): void {
  for (const { message } of warnings) console.error(`warning: ${plain(message)}`);
}

export function printErrors(errors: readonly Problem[], asJson: boolean): void {
  for (const { message } of errors) console.error(`error: ${plain(message)}`);
  if (asJson) printJson({ errors });
}
