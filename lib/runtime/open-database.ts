import { existsSync } from "node:fs";
import path from "node:path";
import type pg from "pg";
import { closeDatabase, openConnection } from "@/lib/server/database/client";
import { overrideSettings, settings, StartError } from "@/lib/server/settings";
import { openSecrets } from "./data-folder";
import { migrate } from "./migrate";
import { EmbeddedPostgres } from "./postgres/embedded-postgres";

export type Stop = () => Promise<void>;

export async function withConnection<Result>(
  use: (connection: pg.Client) => Promise<Result>,
): Promise<Result> {
  const connection = await openConnection().catch((error: Error & { code?: string }) => {
    throw new StartError(`cannot use the database at DATABASE_URL: ${error.message || error.code}`);
  });
  try {
    return await use(connection);
  } finally {
    await connection.end();
  }
}

/** Completes the settings from the data folder and, without DATABASE_URL, provides its PostgreSQL. */
export async function openDatabase(folder: string, { joinRunning = false } = {}): Promise<Stop> {
  const { authSecret, databasePassword } = openSecrets(folder);
  overrideSettings({ AUTH_SECRET: settings().AUTH_SECRET ?? authSecret });
  const existing =
    settings().DATABASE_URL ??
    (joinRunning ? await EmbeddedPostgres.runningUrl(folder, databasePassword) : null);
  const embedded = existing ? null : await EmbeddedPostgres.start(folder, databasePassword);
  overrideSettings({ DATABASE_URL: existing ?? embedded?.url });
  return async () => {
    await closeDatabase();
    await embedded?.stop();
  };
}

export function migrateDatabase(): Promise<void> {
  return withConnection(migrate);
}

/** For commands beside the server, whether or not that is running. */
export async function withExistingDatabase(folder: string, use: () => Promise<void>): Promise<void> {
  if (!settings().DATABASE_URL && !existsSync(path.join(folder, "postgres"))) {
    throw new StartError(`there is no database in ${folder}; give --data or set DATABASE_URL`);
  }
  const stop = await openDatabase(folder, { joinRunning: true });
  try {
    await use();
  } finally {
    await stop();
  }
}
