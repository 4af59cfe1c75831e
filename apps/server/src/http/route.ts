import type { IncomingMessage } from "node:http";
import type { Context } from "../graphql/context.ts";
import type { Reply } from "./reply.ts";

/** A refusal that it throws, such as `requireRole`'s, is answered with the matching HTTP status. */
type RouteHandler = (context: Context, url: URL) => Promise<Reply>;

const routes = new Map<string, RouteHandler>();

/** Answers GET at a path, or under it if it ends in a slash. For the few things that GraphQL cannot do. */
export function defineRoute(path: string, handle: RouteHandler): void {
  routes.set(path, handle);
}

export function findRoute(pathname: string): RouteHandler | undefined {
  for (const [path, handle] of routes) {
    if (path.endsWith("/") ? pathname.startsWith(path) : pathname === path) return handle;
  }
  return undefined;
}

/** Only its path and query mean anything. */
export function urlOf({ url = "" }: IncomingMessage): URL {
  return new URL(`http://localhost${url.startsWith("/") ? url : "/"}`);
}
