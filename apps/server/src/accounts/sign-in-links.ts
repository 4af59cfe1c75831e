import { randomUUID } from "node:crypto";
import type { Database, Transaction, User } from "@tautline/database";
import { baseUrlOf } from "../config.ts";
import { recordEvent } from "../events/record-event.ts";
import type { Services } from "../services.ts";
import { actorOf } from "./actor.ts";
import { createToken, hashToken } from "./tokens.ts";

export const SIGN_IN_LINK_PATH = "/sign-in/link";
/** better-auth needs every account to have an email. Nothing under `.invalid` can be a real one. */
export const STAND_IN_DOMAIN = "@tautline.invalid";
const LINK_LIFE_MS = 24 * 60 * 60_000;

/** With no user, the link makes the first account, as long as there is still none. */
export async function createSignInLink(
  db: Transaction,
  baseUrl: string,
  userId: string | null,
): Promise<string> {
  const token = createToken();
  const expiresAt = new Date(Date.now() + LINK_LIFE_MS);
  await db.signInLink.create({ data: { tokenHash: hashToken(token), userId, expiresAt } });
  return `${baseUrl}${SIGN_IN_LINK_PATH}?token=${token}`;
}

/** Null once there is an account. */
export async function createFirstSignInLink({ config, db }: Services): Promise<string | null> {
  return (await db.user.count()) === 0 ? createSignInLink(db, baseUrlOf(config), null) : null;
}

async function createFirstAccount(transaction: Transaction): Promise<User | null> {
  // Each server prints its own link, and only one of them may make an administrator.
  await transaction.$executeRaw`LOCK TABLE "User" IN EXCLUSIVE MODE`;
  if ((await transaction.user.count()) > 0) return null;
  return transaction.user.create({
    data: { name: "Administrator", email: randomUUID() + STAND_IN_DOMAIN, isAdministrator: true },
  });
}

/** Spends a link. Null if it is unknown, spent or expired. */
export function redeemSignInLink(db: Database, token: string): Promise<User | null> {
  return db.$transaction(async (transaction) => {
    const where = { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
    const link = await transaction.signInLink.findFirst({ where, include: { user: true } });
    const { count } = await transaction.signInLink.deleteMany({ where });
    if (!link || count === 0) return null;
    const user = link.user ?? (await createFirstAccount(transaction));
    if (!user || user.deactivatedAt) return null;
    await recordEvent(transaction, actorOf(user), {
      projectId: null,
      kind: "SIGNED_IN",
      summary: "Signed in by link",
    });
    return user;
  });
}
