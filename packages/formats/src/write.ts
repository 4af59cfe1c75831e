import type { Baseline, Plan, Status } from "@tautline/engine";
import type { BaselineFormat, TableFormat } from "./options.ts";

export const FILE_TYPES: Readonly<Record<BaselineFormat, { extension: string; mediaType: string }>> = {
  CSV: { extension: "csv", mediaType: "text/csv; charset=utf-8" },
  XLSX: { extension: "xlsx", mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" },
  MS_PROJECT_XML: { extension: "xml", mediaType: "application/xml; charset=utf-8" },
};

export async function writePlan(_plan: Plan, _format: TableFormat): Promise<Uint8Array> {
  throw new Error("Not written yet");
}

export async function writeBaseline(_baseline: Baseline, _format: BaselineFormat): Promise<Uint8Array> {
  throw new Error("Not written yet");
}

export async function writeStatus(
  _baseline: Baseline,
  _status: Status,
  _format: TableFormat,
): Promise<Uint8Array> {
  throw new Error("Not written yet");
}
