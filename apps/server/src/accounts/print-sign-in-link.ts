import { createDatabase, createPool, type Database, SetupError, type User } from "@tautline/database";
import { baseUrlOf, type Flags, readConfig } from "../config.ts";
import { borrowDatabase, upgradeDatabase } from "../process/database.ts";
import { withLifetime } from "../process/lifetime.ts";
import { createLog } from "../process/log.ts";
import { issueFirstSignInLink, issueSignInLink } from "./sign-in-links.ts";
import { normalizeEmail } from "./validate-account.ts";

async function findUser(db: Database, email: string | undefined): Promise<User> {
  const which = email === undefined ? { isAdministrator: true } : { email: normalizeEmail(email) };
  const user = await db.user.findFirst({ where: { ...which, deactivatedAt: null }, orderBy: { id: "asc" } });
  if (!user) throw new SetupError(`No active account has the email ${email}.`);
  return user;
}

/** For whoever is locked out. With no email, the link is the first administrator's. */
export async function printSignInLink(email: string | undefined, flags: Flags): Promise<void> {
  const config = readConfig(flags);
  const log = createLog(config);
  const baseUrl = baseUrlOf(config);

  await withLifetime(async (lifetime) => {
    const urls = await borrowDatabase(config, log, lifetime);
    await upgradeDatabase(urls, log);
    const pool = createPool(urls.pooled, 1);
    lifetime.onEnd(() => pool.end());
    const db = createDatabase(pool);

    const firstLink = email === undefined ? await issueFirstSignInLink(db, baseUrl) : null;
    console.log(firstLink ?? (await issueSignInLink(db, baseUrl, await findUser(db, email), null)));
  });
}
