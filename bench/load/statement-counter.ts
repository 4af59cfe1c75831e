import { once } from "node:events";
import { type AddressInfo, connect, createServer, type NetConnectOpts, type Socket } from "node:net";

const QUERY = "Q".charCodeAt(0);
const PARSE = "P".charCodeAt(0);
/** What a server sends whether or not anyone has asked it anything. */
const HOUSEKEEPING = /graphile_worker"?\."?_private|^SELECT 1$|^SET TIME ZONE|^LISTEN/i;

export interface StatementCounter {
  /** Give this to the server in place of the database's own URL. */
  readonly url: string;
  /** The SQL statements that reach the database while `act` runs. */
  statementsOf(act: () => Promise<unknown>): Promise<string[]>;
  close(): void;
}

function addressOf(url: URL): NetConnectOpts {
  const socketFolder = url.searchParams.get("host");
  const port = Number(url.searchParams.get("port") || url.port || 5432);
  return socketFolder ? { path: `${socketFolder}/.s.PGSQL.${port}` } : { host: url.hostname, port };
}

/** Reads Postgres's wire protocol: each message is a type, a length and a body, but the first has no type. */
function eavesdrop(client: Socket, onStatement: (text: string) => void): void {
  let unread = Buffer.alloc(0);
  let typeBytes = 0;
  client.on("data", (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    while (unread.length >= typeBytes + 4 && unread.length >= typeBytes + unread.readInt32BE(typeBytes)) {
      const end = typeBytes + unread.readInt32BE(typeBytes);
      if (typeBytes > 0 && (unread[0] === QUERY || unread[0] === PARSE)) {
        // A parse message has the statement's name before its text.
        onStatement(unread.toString("utf8", 5, end).split("\0")[unread[0] === PARSE ? 1 : 0]);
      }
      unread = unread.subarray(end);
      typeBytes = 1;
    }
  });
}

/** Stands between a server and its database, on loopback. It counts from outside, so it misses nothing. */
export async function startStatementCounter(databaseUrl: string): Promise<StatementCounter> {
  let statements: string[] | null = null;
  const relay = createServer({ noDelay: true }, (client) => {
    const database = connect(addressOf(new URL(databaseUrl))).setNoDelay();
    client.pipe(database).pipe(client);
    client.on("error", () => database.destroy());
    database.on("error", () => client.destroy());
    eavesdrop(client, (text) => HOUSEKEEPING.test(text) || statements?.push(text));
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(relay.address() as AddressInfo).port}`;
  url.search = "";

  return {
    url: url.href,
    async statementsOf(act) {
      const seen: string[] = [];
      statements = seen;
      await act();
      statements = null;
      return seen;
    },
    close: () => void relay.close(),
  };
}
