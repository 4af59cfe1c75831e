import { randomUUID } from "node:crypto";
import { withConnection } from "@tautline/database";
import { inject } from "vitest";

export function sql(url: string, text: string, values: unknown[] = []) {
  return withConnection(url, async (client) => (await client.query(text, values)).rows);
}

/** A new database on the run's Postgres, migrated unless `isEmpty`. Gives its URL. */
export async function createTestDatabase({ isEmpty = false } = {}) {
  const template = new URL(inject("templateUrl"));
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const source = isEmpty ? "template0" : template.pathname.slice(1);
  await sql(new URL("/postgres", template).href, `CREATE DATABASE ${name} TEMPLATE ${source}`);
  return new URL(`/${name}`, template).href;
}
