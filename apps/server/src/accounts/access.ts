import type { Prisma, Role, Transaction } from "@tautline/database";
import type { Context } from "../graphql/context.ts";
import { notFound, refusal } from "../graphql/errors.ts";
import type { Actor } from "./actor.ts";

const RANKS: Record<Role, number> = { VIEWER: 1, REPORTER: 2, MANAGER: 3 };

export function includesRole(held: Role, needed: Role): boolean {
  return RANKS[held] >= RANKS[needed];
}

export function requireActor({ actor }: Context): Actor {
  if (!actor) throw refusal("UNAUTHENTICATED", "Sign in, or send an API token as a bearer token.");
  return actor;
}

/** For what belongs to a person's own account. */
export function requireAccount(context: Context): Actor & { readonly userId: string } {
  const { userId, ...actor } = requireActor(context);
  if (userId === null) throw refusal("FORBIDDEN", "TAUTLINE_ADMIN_TOKEN has no account of its own.");
  return { ...actor, userId };
}

export function requireAdministrator(context: Context): Actor {
  const actor = requireActor(context);
  if (!actor.isAdministrator) throw refusal("FORBIDDEN", "Only an administrator may do this.");
  return actor;
}

/** Null without membership, and for a project that does not exist. An administrator manages every project. */
export async function roleIn({ actor, roles }: Context, projectId: string): Promise<Role | null> {
  return actor && roles.load({ actor, projectId });
}

/** To someone who is no member, a project looks the same as one that does not exist. */
export async function requireRole(context: Context, projectId: string, needed: Role): Promise<Actor> {
  const actor = requireActor(context);
  const held = await roleIn(context, projectId);
  if (!held) throw notFound("project");
  if (!includesRole(held, needed)) {
    throw refusal(
      "FORBIDDEN",
      `This needs a ${needed.toLowerCase()}, and you are a ${held.toLowerCase()} here.`,
    );
  }
  return actor;
}

export function visibleProjects({ userId, isAdministrator }: Actor): Prisma.ProjectWhereInput {
  return isAdministrator ? {} : { members: { some: { userId: userId ?? "" } } };
}

/** Makes whoever creates a project its first manager. */
export async function addFounder(
  transaction: Transaction,
  { userId }: Actor,
  projectId: string,
): Promise<void> {
  if (userId !== null) await transaction.member.createMany({ data: { projectId, userId, role: "MANAGER" } });
}
