import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { type Prisma, PrismaClient } from "./generated/client/client.ts";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** Prisma's defaults, 2 s and 5 s, are too short for writers that queue on one project's lock. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 60_000 };

export function createDatabase(pool: pg.Pool): Database {
  return new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions: TRANSACTION_LIMITS });
}
