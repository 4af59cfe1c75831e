import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@tautline/engine";
import { FILE_LIMITS } from "@tautline/formats";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "it is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
};

/** A path that will not open is the user's to mend, so it is told as bad input. */
async function explaining<Result>(
  action: "read" | "write",
  path: string,
  work: Promise<Result>,
): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = CAUSES[code ?? ""] ?? message;
    throw new InputError([{ code: "FILE_UNAVAILABLE", message: `Cannot ${action} ${path}: ${cause}.` }]);
  }
}

export async function readInput(path: string): Promise<Uint8Array> {
  const { size } = await explaining("read", path, stat(path));
  if (size > FILE_LIMITS.bytes) {
    const message = `${path} is larger than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MB.`;
    throw new InputError([{ code: "FILE_TOO_LARGE", message }]);
  }
  return explaining("read", path, readFile(path));
}

export function listFolder(path: string): Promise<string[]> {
  return explaining("read", path, readdir(path));
}

export async function writeOutput(path: string, content: Uint8Array | string): Promise<void> {
  await explaining("write", path, mkdir(dirname(path), { recursive: true }));
  await explaining("write", path, writeFile(path, content));
}
