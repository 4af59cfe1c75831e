import { SetupError, withConnection } from "@tautline/database";
import { type Flags, readConfig } from "../config.ts";
import { borrowDatabase, bundledMigrations } from "../process/database.ts";
import { withLifetime } from "../process/lifetime.ts";
import { createLog } from "../process/log.ts";
import { STANDARD_STREAM, writeLines } from "./backup-file.ts";
import { hasMigrationHistory } from "./catalog.ts";
import { dump } from "./dump.ts";

/** Safe while servers run. It changes nothing, and so does not upgrade an older database. */
export async function backUp(file: string, flags: Flags): Promise<void> {
  const config = readConfig(flags);
  await withLifetime(async (lifetime) => {
    const { direct } = await borrowDatabase(config, createLog(config), lifetime);
    await withConnection(direct, async (client) => {
      if (!(await hasMigrationHistory(client)))
        throw new SetupError("Tautline has never used this database.");
      await writeLines(file, dump(client, bundledMigrations()));
    });
  });
  if (file !== STANDARD_STREAM) console.log(`Backed up to ${file}`);
}
