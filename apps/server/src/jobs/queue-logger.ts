import { Logger as QueueLogger } from "graphile-worker";
import type { Logger } from "pino";

/** graphile-worker reports every job at its `info` level, which is this log's `debug`. */
export function queueLogger(log: Logger): QueueLogger {
  return new QueueLogger(() => (level, message) => {
    if (level === "error") log.error(message);
    else if (level === "warning") log.warn(message);
    else if (level === "info") log.debug(message);
  });
}
