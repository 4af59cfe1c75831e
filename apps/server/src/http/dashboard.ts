import { existsSync, readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { type Reply, send, textReply } from "./reply.ts";

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

const FOLDER = fileURLToPath(new URL("./dashboard/", import.meta.url));
/** The names of these files hold a hash of their content. */
const IMMUTABLE_PREFIX = "/_next/static/";

function notFoundPage(): Reply {
  const page = join(FOLDER, "404.html");
  if (!existsSync(page)) return textReply(404, "Not found.");
  return { status: 404, headers: { "content-type": "text/html; charset=utf-8" }, body: readFileSync(page) };
}

export function createDashboardHandler(): Handler {
  if (!existsSync(FOLDER)) {
    return (_request, response) =>
      send(response, textReply(404, "The dashboard is not built: npm run build."));
  }
  const notFound = notFoundPage();
  const serveFile = sirv(FOLDER, {
    etag: true,
    extensions: ["html"],
    setHeaders(response, pathname) {
      const isImmutable = pathname.startsWith(IMMUTABLE_PREFIX);
      response.setHeader("cache-control", isImmutable ? "public, max-age=31536000, immutable" : "no-cache");
    },
  });
  return (request, response) => serveFile(request, response, () => send(response, notFound));
}
