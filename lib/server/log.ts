import { pino } from "pino";

/** Drivers quote the failing row or query in an error's message, and that may hold an open price. */
function withoutValues(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code, meta } = error as {
    code?: unknown;
    meta?: { driverAdapterError?: { cause?: { originalCode?: unknown } } };
  };
  const fromDatabase =
    /^(Prisma|DriverAdapter|Database)/.test(error.constructor.name + error.name) || "severity" in error;
  return {
    type: error.name,
    code,
    sqlState: meta?.driverAdapterError?.cause?.originalCode,
    message: fromDatabase ? undefined : error.message,
    stack: error.stack
      ?.split("\n")
      .filter((line) => /^\s+at /.test(line))
      .join("\n"),
  };
}

export const log = pino({
  level: process.env.LOG_LEVEL || "info",
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  serializers: { error: withoutValues },
});
