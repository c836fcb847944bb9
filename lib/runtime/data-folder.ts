import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { randomSecret } from "@/lib/server/access/secrets";
import type { Mode } from "@/lib/server/database/generated/enums";
import { StartError } from "@/lib/server/settings";

export interface Secrets {
  authSecret: string;
  databasePassword: string;
}

export function dataFolder(given: string | undefined, mode: Mode): string {
  return path.resolve(given ?? path.join("data", mode === "simulation" ? "demo" : "production"));
}

/** Owner-only, and whole or not at all. */
export function writePrivateJson(file: string, content: unknown): void {
  writeFileSync(`${file}.new`, `${JSON.stringify(content, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}

/** Makes the folder and its secrets on first use. */
export function openSecrets(folder: string): Secrets {
  const file = path.join(folder, "secrets.json");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!existsSync(file)) {
    if (existsSync(path.join(folder, "postgres")))
      throw new StartError(`${file} is missing; it holds the password of the database beside it`);
    writePrivateJson(file, { authSecret: randomSecret(), databasePassword: randomSecret() });
  }
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Secrets;
  } catch (error) {
    throw error instanceof SyntaxError ? new StartError(`${file} is damaged`) : error;
  }
}
