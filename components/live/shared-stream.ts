import { type LiveMessage, readEventStream } from "./event-stream";

type TabMessage = LiveMessage | { kind: "hello"; userId: string };

/** Web Locks need HTTPS or localhost. Elsewhere only the tabs in sight connect. */
function readWhileVisible(report: (message: LiveMessage) => void, signal: AbortSignal): void {
  let reading = new AbortController();
  const update = (): void => {
    reading.abort();
    reading = new AbortController();
    if (!document.hidden) readEventStream(report, AbortSignal.any([signal, reading.signal]));
    else report({ kind: "lost" });
  };
  document.addEventListener("visibilitychange", update, { signal });
  update();
}

/** A browser allows a site six connections, so one tab holds the stream and passes its events on. */
export function shareEventStream(
  userId: string,
  report: (message: LiveMessage) => void,
  signal: AbortSignal,
): void {
  if (!("locks" in navigator)) return readWhileVisible(report, signal);
  const channel = new BroadcastChannel("buyin.live");
  const post = (message: TabMessage): void => channel.postMessage(message);
  let state: LiveMessage | undefined;
  signal.addEventListener("abort", () => channel.close());
  channel.addEventListener("message", ({ data }: MessageEvent<TabMessage>) => {
    if (data.kind !== "hello") report(data);
    // Someone else has signed in, and this tab's requests would now be theirs.
    else if (data.userId !== userId) location.reload();
    else if (state) post(state);
  });
  post({ kind: "hello", userId });

  const tellAllTabs = (message: LiveMessage): void => {
    post(message);
    report(message);
  };
  const lead = async (): Promise<unknown> => {
    // The lock may be granted just as the tab stops wanting it. Kept, it would starve every other tab.
    if (signal.aborted) return;
    readEventStream((message) => {
      if (signal.aborted) return;
      // Changes since the last leader left were missed.
      if (!state && message.kind === "time") tellAllTabs({ kind: "change" });
      if (message.kind !== "change") state = message;
      tellAllTabs(message);
    }, signal);
    return new Promise((resolve) => signal.addEventListener("abort", resolve));
  };
  navigator.locks.request("buyin.live", { signal }, lead).catch(() => undefined);
}
