import { AsyncLocalStorage } from "node:async_hooks";
import { createHash } from "node:crypto";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/lib/server/log";
import { processWide } from "@/lib/server/process-wide";
import { requiredSetting, settings } from "@/lib/server/settings";
import { type Prisma, PrismaClient } from "./generated/client";
import { dropConnectionsWhenSilent } from "./watch-pool";

interface OpenTransaction {
  client: Prisma.TransactionClient;
  afterCommit: (() => void)[];
}

const WAIT_FOR_CONNECTION_MS = 5_000;
const SESSION_SETTINGS = [
  // Prisma's adapter writes and reads instants without their offset.
  "timezone=UTC",
  "jit=off",
  // The locks of a machine that vanished are freed within half a minute.
  "tcp_keepalives_idle=10",
  "tcp_keepalives_interval=5",
  "tcp_keepalives_count=3",
];
const state = processWide("database", () => ({
  client: undefined as PrismaClient | undefined,
  transactions: new AsyncLocalStorage<OpenTransaction>(),
}));

export function connectionConfig(): pg.ClientConfig {
  return {
    connectionString: requiredSetting("DATABASE_URL"),
    options: SESSION_SETTINGS.map((setting) => `-c ${setting}`).join(" "),
    connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A connection of its own, outside the pool, for LISTEN and for locks that outlast a transaction. */
export async function openConnection(config: pg.ClientConfig = connectionConfig()): Promise<pg.Client> {
  const connection = new pg.Client(config);
  connection.on("error", (error) => log.debug({ error }, "database connection lost"));
  await connection.connect();
  return connection;
}

/** Even "too many connections" is an answer. */
function isAnswering(): Promise<boolean> {
  return openConnection().then(
    (connection) => (void connection.end(), true),
    (error: unknown) => error instanceof pg.DatabaseError,
  );
}

/** A statement that begins with the comment `prepared` is planned once for each connection, not for each call. */
function statementName({ sql }: { sql: string }): string {
  return /^\s*\/\* prepared \*\//.test(sql) ? createHash("sha1").update(sql).digest("hex") : "";
}

function createClient(): PrismaClient {
  const pool = new pg.Pool({
    ...connectionConfig(),
    max: settings().DATABASE_POOL_SIZE,
    idleTimeoutMillis: 300_000,
  });
  dropConnectionsWhenSilent(pool, isAnswering);
  const adapter = new PrismaPg(pool, { disposeExternalPool: true, statementNameGenerator: statementName });
  return new PrismaClient({ adapter });
}

function rootClient(): PrismaClient {
  return (state.client ??= createClient());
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
