import { destination, type Logger, pino, stdTimeFunctions } from "pino";
import type { Config } from "../config.ts";

/** One JSON object a line, on standard error. Standard output is kept for what a person must read. */
export function createLog({ logLevel }: Config): Logger {
  return pino(
    { level: logLevel, timestamp: stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    destination({ fd: process.stderr.fd, sync: true }),
  );
}
