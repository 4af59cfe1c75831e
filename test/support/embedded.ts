import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findEmbeddedPostgres } from "@tautline/database";

/** The process id of the embedded Postgres in a test's own data directory. */
export function postgresPidIn(dataDir: string) {
  return Number(readFileSync(join(dataDir, "postgres/data/postmaster.pid"), "utf8").split("\n")[0]);
}

export async function postgresUrlIn(dataDir: string) {
  const url = await findEmbeddedPostgres(dataDir);
  if (!url) throw new Error(`No Postgres is running in ${dataDir}`);
  return url;
}
