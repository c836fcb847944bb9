import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Refusal } from "@/lib/domain/refusal";
import { toProblem } from "@/lib/server/http/problem";
import {
  CLIENT_ADDRESS_HEADER,
  REQUEST_ID_HEADER,
  REQUEST_PATH_HEADER,
} from "@/lib/server/http/request-facts";
import { liveHub } from "@/lib/server/live/open-live-stream";
import { programFolder } from "@/lib/server/package-files";
import { settings, StartError } from "@/lib/server/settings";
import { securityHeaders } from "./security-headers";

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface WebServer {
  port: number;
  /** Until this is done, every request gets 503. */
  loadApplication(): Promise<void>;
  stop(): Promise<void>;
}

const DRAIN_MS = 10_000;
// Longer than a proxy's, so that the proxy closes first and never sends into a closing connection.
const KEEP_ALIVE_MS = 75_000;

/** Each trusted proxy appends the address it saw; anything before those is the client's own claim. */
function addressOf(request: IncomingMessage): string {
  const forwarded = String(request.headers["x-forwarded-for"] ?? "")
    .split(",")
    .filter(Boolean);
  const hops = [...forwarded, request.socket.remoteAddress ?? ""];
  return hops[Math.max(0, hops.length - 1 - settings().TRUSTED_PROXIES)]?.trim() ?? "";
}

function refuse(response: ServerResponse, refusal: Refusal, headers: Record<string, string>): void {
  response.writeHead(refusal.status, { "content-type": "application/problem+json", ...headers });
  response.end(JSON.stringify(toProblem(refusal, "en")));
}

function explainListenError(error: NodeJS.ErrnoException, host: string, port: number): Error {
  if (error.code === "EADDRINUSE")
    return new StartError(`port ${port} on ${host} is taken; choose another with --port`);
  if (error.code === "EACCES") return new StartError(`this user may not listen on port ${port}`);
  return new StartError(`cannot listen on ${host}: ${error.code}; check --host`);
}

/** Takes the port first, so that a taken one is reported before anything else has started. */
export async function startWebServer(
  host: string,
  wantedPort: number,
  isDevelopment: boolean,
): Promise<WebServer> {
  let application: Handler | undefined;

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const isApi = request.url?.startsWith("/api/") ?? false;
    const requestId = randomUUID();
    const headers = securityHeaders({
      isApi,
      isDevelopment,
      isHttps: settings().PUBLIC_URL.startsWith("https:"),
    });
    for (const [name, value] of Object.entries({ ...headers, [REQUEST_ID_HEADER]: requestId }))
      response.setHeader(name, value);
    if (!application)
      return refuse(response, new Refusal("unavailable"), { "retry-after": "1", connection: "close" });
    if (!isApi && !isDevelopment && request.method !== "GET" && request.method !== "HEAD") {
      return refuse(response, new Refusal("method_not_allowed", { allowed: "GET" }), { allow: "GET, HEAD" });
    }
    Object.assign(request.headers, {
      [REQUEST_ID_HEADER]: requestId,
      [CLIENT_ADDRESS_HEADER]: addressOf(request),
      [REQUEST_PATH_HEADER]: request.url,
      // Next takes the nonce for its scripts from here.
      "content-security-policy": headers["content-security-policy"],
    });
    void application(request, response);
  });
  await once(server.listen({ port: wantedPort, host, backlog: 4096 }), "listening").catch(
    (error: NodeJS.ErrnoException) => {
      throw explainListenError(error, host, wantedPort);
    },
  );
  const { port } = server.address() as AddressInfo;

  return {
    port,
    async loadApplication() {
      const { default: next } = await import("next");
      const app = next({
        dev: isDevelopment,
        dir: programFolder(),
        hostname: host,
        port,
        httpServer: server,
        webpack: true,
      });
      await app.prepare();
      application = app.getRequestHandler();
    },
    async stop() {
      application = undefined;
      const closed = once(server.close(), "close");
      liveHub().dropAll();
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), isDevelopment ? 0 : DRAIN_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
