import { createHash } from "node:crypto";
import { once } from "node:events";
import { realpathSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SetupError } from "../setup-error.ts";

/** macOS allows a socket's path 104 bytes, and Linux 108. */
const LONGEST_SOCKET_PATH = 100;

export class DirectoryInUseError extends SetupError {
  constructor(directory: string) {
    super(
      `Tautline is already running on the data directory ${directory}. Stop it, or give another --data-dir.`,
    );
  }
}

function socketPathFor(directory: string): string {
  const inside = join(realpathSync(directory), "tautline.lock");
  const name = `tautline-${createHash("sha256").update(inside).digest("hex").slice(0, 16)}`;
  if (process.platform === "win32") return `\\\\.\\pipe\\${name}`;
  return Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : join(tmpdir(), name);
}

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ECONNREFUSED") return false;
    throw error;
  } finally {
    socket.destroy();
  }
}

/**
 * Holds a directory until the returned function is called or the process dies. The lock is a listening socket,
 * since a process id in a file can come to name another process, and means nothing in another container.
 */
export async function lockDirectory(directory: string): Promise<() => void> {
  const path = socketPathFor(directory);
  const server = createServer((socket) => socket.destroy()).unref();
  const listen = (): Promise<boolean> =>
    once(server.listen(path), "listening").then(
      () => true,
      (error: NodeJS.ErrnoException) => (error.code === "EADDRINUSE" ? false : Promise.reject(error)),
    );

  if (!(await listen())) {
    if (await isListening(path)) throw new DirectoryInUseError(directory);
    rmSync(path, { force: true });
    if (!(await listen())) throw new DirectoryInUseError(directory);
  }
  return () => void server.close();
}
