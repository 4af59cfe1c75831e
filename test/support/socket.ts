import { once } from "node:events";
import WebSocket from "ws";
import { cleanUp } from "./clean-up.ts";
import type { Client } from "./client.ts";
import { until } from "./until.ts";

/** A `graphql-transport-ws` socket driven by hand, for what a well-behaved client would never do. */
export async function openSocket(client: Client, headers: Record<string, string> = {}) {
  const socket = new WebSocket(`${client.url.replace("http", "ws")}/graphql`, "graphql-transport-ws", {
    headers: { ...client.headers, ...headers },
  });
  const messages: ReturnType<typeof JSON.parse>[] = [];
  socket.on("message", (data) => messages.push(JSON.parse(String(data))));
  await once(socket, "open");
  socket.on("error", () => {});
  cleanUp(() => socket.terminate());
  const closed = new Promise<number>((resolve) => socket.once("close", resolve));
  const send = (message: object) => socket.send(JSON.stringify(message));

  return {
    socket,
    messages,
    /** The close code. */
    closed,
    send,
    async init() {
      send({ type: "connection_init" });
      await until("the acknowledgement", () => messages.some(({ type }) => type === "connection_ack"));
    },
    start(id: string, query: string, variables = {}) {
      send({ id, type: "subscribe", payload: { query, variables } });
    },
    replyTo: (id: string) => until(`the reply to ${id}`, () => messages.find((message) => message.id === id)),
  };
}
