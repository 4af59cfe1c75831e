import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;
/**
 * Prisma's adapter reads and writes instants as if the session were in UTC. The timeout frees the locks of a
 * machine that vanishes in mid-transaction, which Postgres would otherwise notice only after hours.
 */
const SESSION_SETTINGS = "SET TIME ZONE 'UTC'; SET idle_in_transaction_session_timeout = '90s'";

function settingsFor(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: "tautline",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A lost connection also fails the query that uses it. With no listener it would end the process. */
function ignore(): void {}

export function createPool(url: string, size: number): pg.Pool {
  const pool = new pg.Pool({
    ...settingsFor(url),
    max: size,
    onConnect: (client) => client.query(SESSION_SETTINGS),
  });
  return pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client(settingsFor(url)).on("error", ignore);
  await client.connect();
  return client;
}

export async function withConnection<Result>(
  url: string,
  use: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}
