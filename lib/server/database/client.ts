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
  open: undefined as { client: PrismaClient; pool: pg.Pool } | undefined,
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

const PREPARED = "/* prepared */";
const statementNames = new Map<string, string>();

/** Empty, and so planned anew, unless it comes from `queryPrepared`. */
function statementName({ sql }: { sql: string }): string {
  if (!sql.startsWith(PREPARED)) return "";
  const name = statementNames.get(sql) ?? createHash("sha1").update(sql).digest("hex");
  statementNames.set(sql, name);
  return name;
}

function opened(): NonNullable<typeof state.open> {
  if (state.open) return state.open;
  const pool = new pg.Pool({
    ...connectionConfig(),
    max: settings().DATABASE_POOL_SIZE,
    idleTimeoutMillis: 300_000,
  });
  pool.on("error", (error) => log.debug({ error }, "database connection lost"));
  dropConnectionsWhenSilent(pool, isAnswering);
  const adapter = new PrismaPg(pool, { statementNameGenerator: statementName });
  return (state.open = { client: new PrismaClient({ adapter }), pool });
}

export function isInTransaction(): boolean {
  return state.transactions.getStore() !== undefined;
}

/** Inside `transaction`, that transaction; so nothing can wait on the pool while it holds locks. */
export function db(): Prisma.TransactionClient {
  return state.transactions.getStore()?.client ?? opened().client;
}

/**
 * For the statements of every offer: planned once for each connection and, outside a transaction, sent
 * past Prisma. Select only text, booleans and instants, which both ways give alike.
 */
export async function queryPrepared<Row extends object>(
  parts: TemplateStringsArray,
  ...values: string[]
): Promise<Row[]> {
  const sql = PREPARED + parts.reduce((text, part, index) => `${text}$${index}${part}`);
  if (isInTransaction()) return db().$queryRawUnsafe<Row[]>(sql, ...values);
  return (await opened().pool.query<Row>({ name: statementName({ sql }), text: sql, values })).rows;
}

/** Runs `work` in one transaction, or in the caller's if there is one. */
export async function transaction<Result>(work: () => Promise<Result>, timeoutMs = 120_000): Promise<Result> {
  if (isInTransaction()) return work();
  const afterCommit: (() => void)[] = [];
  const result = await opened().client.$transaction(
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
  const { open } = state;
  state.open = undefined;
  await open?.client.$disconnect();
  await open?.pool.end();
}
