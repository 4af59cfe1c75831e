import type { IncomingMessage, ServerResponse } from "node:http";
import { createContext } from "../graphql/context.ts";
import { maskError } from "../graphql/mask-error.ts";
import { createWebSocketTransport } from "../graphql/websocket.ts";
import { createGraphqlServer, GRAPHQL_PATH } from "../graphql/yoga.ts";
import type { Services } from "../services.ts";
import { callerOf } from "./caller.ts";
import { createDashboardHandler } from "./dashboard.ts";
import type { Site } from "./http-port.ts";
import { createMonitoringSite, isMonitoringRequest } from "./monitoring.ts";
import { send, textReply } from "./reply.ts";
import { findRoute } from "./route.ts";

const STATUS_BY_CODE: Record<string, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

/** Everything that `serve` answers on its one port. */
export function createSite(services: Services): Site {
  const yoga = createGraphqlServer(services);
  const webSockets = createWebSocketTransport(services, yoga);
  const monitoring = createMonitoringSite(services);
  const serveDashboard = createDashboardHandler();

  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (isMonitoringRequest(request)) return monitoring.handle(request, response);
    const url = new URL(request.url ?? "/", "http://localhost");
    const caller = callerOf(services.config, request, response);
    if (url.pathname === GRAPHQL_PATH)
      return yoga.handle(request, response, await createContext(services, caller));
    const route = findRoute(url.pathname);
    if (route) return send(response, await route(await createContext(services, caller), url));
    serveDashboard(request, response);
  }

  return {
    handle: (request, response) =>
      dispatch(request, response).catch((error) => {
        const { message, extensions } = maskError(error, services.log);
        send(response, textReply(STATUS_BY_CODE[String(extensions.code)] ?? 400, message));
      }),
    upgrade: webSockets.accept,
    close: webSockets.close,
  };
}
