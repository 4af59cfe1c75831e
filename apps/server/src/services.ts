import { createDatabase, createPool, type Database } from "@tautline/database";
import type { Logger } from "pino";
import { createSessions, type Sessions } from "./accounts/sessions.ts";
import type { Config } from "./config.ts";
import { ChangeListener } from "./events/change-listener.ts";
import type { DatabaseUrls } from "./process/database.ts";
import type { Lifetime } from "./process/lifetime.ts";
import { Threads } from "./threads/threads.ts";

/** What a process holds for its whole life. Use cases and jobs reach the world through it. */
export interface Services {
  readonly config: Config;
  readonly log: Logger;
  readonly db: Database;
  readonly changes: ChangeListener;
  readonly sessions: Sessions;
  readonly threads: Threads;
}

const POOL_SIZE = 10;

export async function startServices(
  config: Config,
  log: Logger,
  urls: DatabaseUrls,
  lifetime: Lifetime,
): Promise<Services> {
  const pool = createPool(urls.pooled, POOL_SIZE);
  lifetime.onEnd(() => pool.end());
  const db = createDatabase(pool);

  const changes = new ChangeListener(urls.direct, log);
  await changes.start();
  lifetime.onEnd(() => changes.stop());

  const threads = new Threads(urls.pooled, config.threads);
  lifetime.onEnd(() => threads.close());

  const sessions = await createSessions(config, db, log);
  return { config, log, db, changes, sessions, threads };
}
