const OUTAGE_CODES =
  /^(P1001|P1002|P1008|P1017|P2024|P2028|P2037|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|53300|57P0[123]|08...)$/;
const OUTAGE_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|connection error|DatabaseNotReachable|ConnectionClosed|reach database server|Server has closed the connection|the database system is|terminating connection|read-only transaction/i;

/** The database is away or has no connection to spare. Prisma and pg report that in several shapes. */
export function isDatabaseOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return OUTAGE_CODES.test(String((error as { code?: unknown }).code)) || OUTAGE_MESSAGES.test(error.message);
}
