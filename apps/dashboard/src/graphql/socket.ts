import { CloseCode, createClient } from "graphql-ws";
import { useSyncExternalStore } from "react";
import { announceChange } from "./changes.ts";

const PING_INTERVAL = 10_000;
const PONG_TIMEOUT = 8_000;
const FIRST_RETRY_DELAY = 250;
const LONGEST_RETRY_DELAY = 5_000;
const NORMAL_CLOSURE = 1000;

export type Connection = "connecting" | "live" | "lost";

let connection: Connection = "connecting";
let pongTimer: ReturnType<typeof setTimeout> | undefined;
const watchers = new Set<() => void>();

function setConnection(next: Connection): void {
  connection = next;
  for (const watcher of watchers) watcher();
}

/** Jittered, so that a restarted server is not met by every browser at once. */
function waitToRetry(retries: number): Promise<void> {
  const delay = Math.min(LONGEST_RETRY_DELAY, FIRST_RETRY_DELAY * 2 ** retries);
  return new Promise((resolve) => setTimeout(resolve, delay * (0.5 + Math.random() / 2)));
}

/** Opens with the first subscription, and from then on reconnects for ever. */
export const socket = createClient({
  url: () => `${location.origin.replace(/^http/, "ws")}/graphql`,
  retryAttempts: Number.POSITIVE_INFINITY,
  shouldRetry: () => true,
  retryWait: waitToRetry,
  keepAlive: PING_INTERVAL,
  connectionAckWaitTimeout: PONG_TIMEOUT,
  on: {
    connected: () => {
      setConnection("live");
      // Nothing is replayed, so whatever happened while the socket was away must be read again.
      announceChange(null);
    },
    closed: (event) => {
      clearTimeout(pongTimer);
      const code = event instanceof CloseEvent ? event.code : null;
      setConnection(code === NORMAL_CLOSURE ? "connecting" : "lost");
      // The session may have ended while the socket was away. Reading again leads to the sign-in page.
      if (code === CloseCode.Forbidden) announceChange(null);
    },
    // A socket that died with a laptop's sleep never closes by itself.
    ping: (received) => {
      if (!received) pongTimer = setTimeout(() => socket.terminate(), PONG_TIMEOUT);
    },
    pong: (received) => {
      if (received) clearTimeout(pongTimer);
    },
  },
});

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function useConnection(): Connection {
  return useSyncExternalStore(
    watch,
    () => connection,
    () => "connecting",
  );
}
