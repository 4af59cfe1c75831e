import type { OutgoingHttpHeaders, ServerResponse } from "node:http";

export interface Reply {
  /** 200 unless given. */
  readonly status?: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: string | Uint8Array;
}

export function textReply(status: number, text: string): Reply {
  return { status, headers: { "content-type": "text/plain; charset=utf-8" }, body: `${text}\n` };
}

export function send(response: ServerResponse, { status = 200, headers, body }: Reply): void {
  response.writeHead(status, { "cache-control": "no-store", ...headers }).end(body);
}
