// The least that the same stack can do for a report: insert one row, notify, and send each subscriber a text.
import { EventEmitter, on } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { connect, createDatabase, createPool } from "@tautline/database";
import { useServer } from "graphql-ws/use/ws";
import { createSchema, createYoga } from "graphql-yoga";
import { WebSocketServer } from "ws";

const databaseUrl = process.env.DATABASE_URL ?? "";
const db = createDatabase(createPool(databaseUrl, 10));
const changes = new EventEmitter().setMaxListeners(0);
const listener = await connect(databaseUrl);
listener.on("notification", ({ payload }) => changes.emit("text", payload));
await listener.query("LISTEN floor");

const schema = createSchema({
  typeDefs: `type Query { ready: Boolean }
    type Mutation { report(text: String!): Boolean }
    type Subscription { updated: String }`,
  resolvers: {
    Mutation: {
      report: (_root: unknown, { text }: { text: string }) =>
        db.$transaction(async (transaction) => {
          await transaction.event.createMany({ data: { kind: "FLOOR", summary: text } });
          await transaction.$executeRaw`SELECT pg_notify('floor', ${text})`;
          return true;
        }),
    },
    Subscription: {
      updated: {
        async *subscribe() {
          const texts = on(changes, "text");
          yield ["ready"];
          yield* texts;
        },
        resolve: ([text]: [string]) => text,
      },
    },
  },
});

const server = createServer(createYoga({ schema, logging: false }));
useServer({ schema }, new WebSocketServer({ server }));
server.listen(0, "127.0.0.1", () => {
  console.log(`running at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
