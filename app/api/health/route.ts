import { readClock } from "@/lib/server/clock/read-clock";
import { asRefusal, problemResponse } from "@/lib/server/http/problem";

export function GET(): Promise<Response> {
  return readClock().then(
    () => Response.json({ status: "ok" }),
    (error: unknown) => problemResponse(asRefusal(error), "en"),
  );
}
