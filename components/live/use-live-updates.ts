import { useRouter } from "next/navigation";
import { useEffect, useState, useTransition } from "react";
import { askToSignInAgain } from "@/components/access/auth-requests";
import { type LiveMessage, SILENCE_MS } from "./event-stream";
import { setClockOffset } from "./server-clock";
import { shareEventStream } from "./shared-stream";
import { waitOutRefusals } from "./wait-out-refusals";

export type Connection = "connecting" | "live" | "lost";

/** Gathers a burst of changes, and keeps hundreds of browsers from asking in the same instant. */
const GATHER_MS = 150;

/** Reloads the page's data whenever the server says that something changed, and after any gap. */
export function useLiveUpdates(userId: string): Connection {
  const router = useRouter();
  const [connection, setConnection] = useState<Connection>("connecting");
  const [isStale, setStale] = useState(false);
  const [refused, setRefused] = useState(0);
  const [isVisible, setVisible] = useState(true);
  const [isRefreshing, startRefresh] = useTransition();

  useEffect(() => {
    const stopping = new AbortController();
    const { signal } = stopping;
    let isLive = false;
    let silence: ReturnType<typeof setTimeout> | undefined;
    const handle = (message: LiveMessage): void => {
      if (message.kind === "signed-out") return askToSignInAgain();
      if (message.kind === "change") return setStale(true);
      if (message.kind === "time") {
        setClockOffset(message.offsetMs);
        if (!isLive) setStale(true);
        clearTimeout(silence);
        silence = setTimeout(() => handle({ kind: "lost" }), SILENCE_MS);
      }
      isLive = message.kind === "time";
      setConnection(isLive ? "live" : "lost");
    };
    shareEventStream(userId, handle, signal);
    waitOutRefusals(setRefused, signal);
    document.addEventListener("visibilitychange", () => setVisible(!document.hidden), { signal });
    window.addEventListener("offline", () => handle({ kind: "lost" }), { signal });
    return () => {
      clearTimeout(silence);
      stopping.abort();
    };
  }, [userId]);

  useEffect(() => {
    if (!isStale || isRefreshing || !isVisible || connection !== "live") return;
    const timer = setTimeout(
      () => {
        setStale(false);
        startRefresh(() => router.refresh());
      },
      GATHER_MS * (1 + Math.random()),
    );
    return () => clearTimeout(timer);
  }, [isStale, isRefreshing, isVisible, connection, router]);

  return refused > 0 ? "lost" : connection;
}
