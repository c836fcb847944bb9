import pg from "pg";
import { EmbeddedPostgres } from "@/lib/runtime/postgres/embedded-postgres";
import { launch, temporaryFolder } from "./launcher";
import { startMailServer } from "./mail-server";

/** `buyin start` on a new database, with a mail server. */
export async function startProduction() {
  const [postgres, mail] = await Promise.all([
    EmbeddedPostgres.start(temporaryFolder(), "test"),
    startMailServer(),
  ]);
  const server = await launch("start", { env: { DATABASE_URL: postgres.url, SMTP_URL: mail.url } });
  return {
    mail,
    url: server.url,
    setupLink: /http:\S+\/setup\/\S+/.exec(server.output)[0],
    /** Production has no movable clock, and a test cannot wait for a business day: it replaces the database's clock. */
    async timePassesUntil(instant) {
      const connection = new pg.Client(postgres.url);
      await connection.connect();
      await connection.query(`
        CREATE OR REPLACE FUNCTION app_now() RETURNS timestamptz LANGUAGE sql VOLATILE AS $$
          SELECT date_trunc('milliseconds', clock_timestamp()) + interval '${Date.parse(instant) - Date.now()} milliseconds' $$`);
      await connection.end();
    },
    async stop() {
      await server.stop();
      await Promise.all([postgres.stop(), mail.stop()]);
    },
  };
}
