import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { GraphQLError } from "graphql";
import { createContext } from "../graphql/context.ts";
import { createHttpTransport } from "../graphql/http.ts";
import { maskError } from "../graphql/mask-error.ts";
import { createWebSocketTransport } from "../graphql/websocket.ts";
import { createGraphqlServer, GRAPHQL_PATH } from "../graphql/yoga.ts";
import { LIMITS } from "../limits.ts";
import type { Services } from "../services.ts";
import { callerOf } from "./caller.ts";
import { createDashboardHandler } from "./dashboard.ts";
import type { Site } from "./http-port.ts";
import { createMonitoringSite, isMonitoringPath } from "./monitoring.ts";
import { isFromOwnOrigin } from "./origin.ts";
import { type Reply, send, textReply } from "./reply.ts";
import { findRoute, urlOf } from "./route.ts";
import { securityHeaders } from "./security-headers.ts";

const STATUS_BY_CODE: Record<string, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  REQUEST_ENTITY_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

function replyTo({ message, extensions: { code } }: GraphQLError, { pathname }: URL): Reply {
  const status = STATUS_BY_CODE[String(code)] ?? 400;
  if (pathname !== GRAPHQL_PATH) return textReply(status, message);
  const body = JSON.stringify({ errors: [{ message, extensions: { code } }] });
  return { status, headers: { "content-type": "application/json; charset=utf-8" }, body };
}

function refuseUpgrade(socket: Duplex, status: string): void {
  socket.on("error", () => {}).end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
}

/** Everything that `serve` answers on its one port. */
export function createSite(services: Services): Site {
  const { config, log } = services;
  const yoga = createGraphqlServer(log, LIMITS.messageBytes);
  const serveGraphql = createHttpTransport(services, yoga);
  const webSockets = createWebSocketTransport(services, yoga);
  const monitoring = createMonitoringSite(services);
  const serveDashboard = createDashboardHandler();
  const headers = securityHeaders(config);

  async function dispatch(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    if (url.pathname === GRAPHQL_PATH) return serveGraphql(request, response);
    if (isMonitoringPath(url.pathname)) return monitoring.handle(request, response);
    const route = findRoute(url.pathname);
    // A route may spend a link, which a checker of links must not do with HEAD.
    const methods = route ? ["GET"] : ["GET", "HEAD"];
    if (!methods.includes(request.method ?? ""))
      return send(response, { status: 405, headers: { allow: methods.join(", ") } });
    if (!route) return serveDashboard(request, response, url);
    send(response, await route(await createContext(services, callerOf(config, request, response)), url));
  }

  return {
    async handle(request, response) {
      const url = urlOf(request);
      response.setHeaders(headers);
      await dispatch(request, response, url).catch((error) => {
        const reply = replyTo(maskError(error, log), url);
        if (response.headersSent) response.destroy();
        else send(response, reply);
      });
    },
    upgrade(request, socket, head) {
      if (urlOf(request).pathname !== GRAPHQL_PATH) refuseUpgrade(socket, "404 Not Found");
      else if (!isFromOwnOrigin(config, request)) refuseUpgrade(socket, "403 Forbidden");
      else webSockets.accept(request, socket, head);
    },
    close: webSockets.close,
  };
}
