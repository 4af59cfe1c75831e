import type { Prisma } from "@tautline/database";
import type { Context } from "../../graphql/context.ts";
import { requireAdministrator, requireRole } from "../access.ts";
import type { Actor } from "../actor.ts";
import { hashToken } from "../tokens.ts";

export const INVITATION_DAYS = 7;

export function whereOpen(): Prisma.InvitationWhereInput {
  return { expiresAt: { gt: new Date() } };
}

export function whereOpenWithToken(token: string): Prisma.InvitationWhereInput {
  return { ...whereOpen(), tokenHash: hashToken(token) };
}

/** Managers invite to their project. Only an administrator invites to an account alone. */
export async function requireInviter(context: Context, projectId: string | null): Promise<Actor> {
  return projectId === null ? requireAdministrator(context) : requireRole(context, projectId, "MANAGER");
}
