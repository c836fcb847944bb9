import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import { openConnection } from "@/lib/server/database/client";

/** The address of a new, empty database in the shared PostgreSQL. */
export async function newDatabase() {
  const url = new URL(inject("postgresUrl"));
  const connection = await openConnection({ connectionString: url.href });
  url.pathname = `/test_${randomUUID().replaceAll("-", "")}`;
  await connection.query(`CREATE DATABASE ${url.pathname.slice(1)}`);
  await connection.end();
  return url.href;
}
