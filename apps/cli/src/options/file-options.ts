import type { LocalDateTime } from "@tautline/engine";
import {
  type ColumnMapping,
  DATE_ORDERS,
  type DateOrder,
  DECIMAL_MARKS,
  type DecimalMark,
  PLAN_COLUMNS,
  type PlanColumn,
  PROGRESS_COLUMNS,
  type ProgressColumn,
} from "@tautline/formats";
import type { Command } from "commander";
import { columnMapping, date, oneOf, spell } from "./values.ts";

export interface FileFlags {
  readonly start?: LocalDateTime;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  readonly encoding?: string;
  readonly project?: string;
  readonly sheet?: string;
  readonly columns?: ColumnMapping<PlanColumn>;
  readonly resourcesFile?: string;
  readonly durationsAreSafe?: boolean;
  readonly statusDate?: LocalDateTime;
  readonly progressSheet?: string;
  readonly progressColumns?: ColumnMapping<ProgressColumn>;
}

export function addPlanFileOptions(command: Command): void {
  command
    .optionsGroup("Reading files:")
    .option(
      "--start <date>",
      "the project's start (default: the plan's own, else the next working day)",
      date,
    )
    .option("--durations-are-safe", "the durations are safe estimates, so halve them")
    .option("--date-order <order>", `how to read 3/6/2024: ${spell(DATE_ORDERS)}`, oneOf(DATE_ORDERS))
    .option("--decimal-mark <mark>", `how to read 1,500: ${spell(DECIMAL_MARKS)}`, oneOf(DECIMAL_MARKS))
    .option("--encoding <name>", "the text's encoding, such as windows-1250")
    .option("--project <id>", "which of a Primavera file's projects to read")
    .option("--sheet <name>", "which sheet of a workbook holds the plan")
    .option(
      "--columns <pairs>",
      "the plan's headers, such as name=Job,duration=Days",
      columnMapping(PLAN_COLUMNS),
    )
    .option("--resources-file <file>", "a table of resources and their capacities")
    .option("--status-date <date>", "the date of progress that carries none", date);
}

export function addProgressFileOptions(command: Command): void {
  command
    .optionsGroup("Reading files:")
    .option("--progress-sheet <name>", "which sheet of a workbook holds the progress")
    .option("--progress-columns <pairs>", "the progress table's headers", columnMapping(PROGRESS_COLUMNS));
}
