import { STATUS_CODES } from "node:http";
import type { Locale } from "@/lib/domain/locale";
import type { Problem } from "@/lib/domain/problem";
import { Refusal } from "@/lib/domain/refusal";
import { describeRefusal } from "@/lib/i18n/describe-refusal";
import { isDatabaseOutage } from "@/lib/server/database/outage";
import { log } from "@/lib/server/log";

/** What to tell the client about an error. Unexpected ones are logged, and say nothing of their cause. */
export function asRefusal(error: unknown, requestId?: string | null): Refusal {
  if (error instanceof Refusal) return error;
  const outage = isDatabaseOutage(error);
  log[outage ? "warn" : "error"]({ error, requestId }, outage ? "database unavailable" : "request failed");
  return new Refusal(outage ? "unavailable" : "internal_error");
}

export function toProblem(refusal: Refusal, locale: Locale): Problem {
  const causes = refusal.causes.length > 0 ? refusal.causes : [refusal];
  const errors = causes.flatMap((cause) =>
    cause.field === undefined
      ? []
      : [{ field: cause.field, code: cause.code, message: describeRefusal(cause, locale) }],
  );
  return {
    // RFC 9457: with "about:blank" the title is the status's own phrase. `code` tells problems apart.
    type: "about:blank",
    title: STATUS_CODES[refusal.status] ?? "",
    status: refusal.status,
    code: refusal.code,
    detail: describeRefusal(refusal, locale),
    ...(errors.length > 0 ? { errors } : {}),
  };
}

export function problemResponse(refusal: Refusal, locale: Locale, extensions: object = {}): Response {
  const headers = new Headers({
    "Content-Type": "application/problem+json",
    "Content-Language": locale,
    "Cache-Control": "no-store",
  });
  const { seconds, minutes, allowed } = refusal.values;
  if (refusal.status === 401) headers.set("WWW-Authenticate", "Bearer");
  if (typeof allowed === "string") headers.set("Allow", allowed);
  if (refusal.status === 429 || refusal.status === 503) {
    headers.set(
      "Retry-After",
      String(typeof minutes === "number" ? minutes * 60 : typeof seconds === "number" ? seconds : 1),
    );
  }
  return new Response(JSON.stringify({ ...toProblem(refusal, locale), ...extensions }), {
    status: refusal.status,
    headers,
  });
}
