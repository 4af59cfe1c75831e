import { initContextCache } from "@pothos/core";
import type { Actor } from "../accounts/actor.ts";
import { authenticate } from "../accounts/authenticate.ts";
import { createRoleLoader, type RoleLoader } from "../accounts/role-loader.ts";
import type { Caller } from "../http/caller.ts";
import type { Services } from "../services.ts";

/** The services, and who is asking. */
export interface Context extends Services {
  readonly caller: Caller;
  actor: Actor | null;
  readonly roles: RoleLoader;
}

export async function createContext(services: Services, caller: Caller): Promise<Context> {
  const actor = await authenticate(services, caller);
  return { ...services, ...initContextCache(), caller, actor, roles: createRoleLoader(services.db) };
}

/** Drops what the context's loaders hold, for when the data has changed under it. */
export function forgetLoaded(context: Context): void {
  Object.assign(context, initContextCache());
}

/** Finds out afresh who the caller is, and what they may do. */
export async function reauthenticate(context: Context): Promise<void> {
  context.actor = await authenticate(context, context.caller);
  context.roles.clearAll();
}
