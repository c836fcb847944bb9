import { AsyncLocalStorage } from "node:async_hooks";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/lib/server/log";
import { processWide } from "@/lib/server/process-wide";
import { requiredSetting, settings } from "@/lib/server/settings";
import { type Prisma, PrismaClient } from "./generated/client";

interface OpenTransaction {
  client: Prisma.TransactionClient;
  afterCommit: (() => void)[];
}

const WAIT_FOR_CONNECTION_MS = 5_000;
const state = processWide("database", () => ({
  client: undefined as PrismaClient | undefined,
  transactions: new AsyncLocalStorage<OpenTransaction>(),
}));

export function connectionConfig(): pg.ClientConfig {
  return {
    connectionString: requiredSetting("DATABASE_URL"),
    // Prisma's adapter writes and reads instants without their offset.
    options: "-c timezone=UTC -c jit=off",
    connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
    keepAlive: true,
  };
}

/** A connection of its own, outside the pool, for LISTEN and for locks that outlast a transaction. */
export async function openConnection(config: pg.ClientConfig = connectionConfig()): Promise<pg.Client> {
  const connection = new pg.Client(config);
  connection.on("error", (error) => log.debug({ error }, "database connection lost"));
  await connection.connect();
  return connection;
}

function rootClient(): PrismaClient {
  return (state.client ??= new PrismaClient({
    adapter: new PrismaPg({
      ...connectionConfig(),
      max: settings().DATABASE_POOL_SIZE,
      idleTimeoutMillis: 300_000,
    }),
  }));
}

/** Inside `transaction`, that transaction; so nothing can wait on the pool while it holds locks. */
export function db(): Prisma.TransactionClient {
  return state.transactions.getStore()?.client ?? rootClient();
}

/** Runs `work` in one transaction, or in the caller's if there is one. */
export async function transaction<Result>(work: () => Promise<Result>, timeoutMs = 120_000): Promise<Result> {
  if (state.transactions.getStore()) return work();
  const afterCommit: (() => void)[] = [];
  const result = await rootClient().$transaction(
    // Awaited inside the scope, because a Prisma query starts only when it is awaited.
    (client) => state.transactions.run({ client, afterCommit }, async () => await work()),
    { maxWait: WAIT_FOR_CONNECTION_MS, timeout: timeoutMs },
  );
  for (const callback of afterCommit) callback();
  return result;
}

export function afterCommit(callback: () => void): void {
  const open = state.transactions.getStore();
  if (open) open.afterCommit.push(callback);
  else callback();
}

export async function closeDatabase(): Promise<void> {
  const { client } = state;
  state.client = undefined;
  await client?.$disconnect();
}
