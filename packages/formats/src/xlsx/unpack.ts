import { InputError } from "@tautline/engine";
import { Unzip, UnzipInflate } from "fflate";
import { FILE_LIMITS, megabytes } from "../limits.ts";
import { refusal } from "../problems.ts";

/** Deflate packs at most a thousand to one, so no slice can overshoot the limit by much. */
const SLICE_BYTES = 16 * 1024;

export function damagedWorkbook(cause: string): InputError {
  const message = `The file is not a workbook that can be read: ${cause}. Save it again as .xlsx or CSV.`;
  return refusal({ code: "INVALID_FILE", message });
}

export function refuseAboveUnpackedLimit(unpackedBytes: number): void {
  if (unpackedBytes <= FILE_LIMITS.unpackedBytes) return;
  const message = `The workbook unpacks to more than ${megabytes(FILE_LIMITS.unpackedBytes)}, which is the limit.`;
  throw refusal({ code: "FILE_TOO_LARGE", message });
}

/** The XML parts of an archive, by their paths in lower case. It counts what comes out, since stated sizes can lie. */
export function unpack(bytes: Uint8Array): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let unpacked = 0;
  const archive = new Unzip((file) => {
    const path = file.name.replaceAll("\\", "/").toLowerCase();
    if (!/\.(xml|rels)$/.test(path)) return;
    refuseAboveUnpackedLimit(unpacked + (file.originalSize ?? 0));
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      unpacked += chunk.length;
      refuseAboveUnpackedLimit(unpacked);
      chunks.push(chunk);
      if (isLast) parts.set(path, Buffer.concat(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook("its archive is damaged");
  }
  return parts;
}
