import { print } from "graphql";
import type { TypedDocumentNode } from "urql";
import { announceChange } from "./changes.ts";
import { socket } from "./socket.ts";

const RETRY_DELAY = 2_000;

/** The socket outlives a lost connection. This also outlives an error from the server, or its ending the stream. */
export function keepSubscribed<Data, Variables extends Record<string, unknown>>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  onData: (data: Data) => void,
): () => void {
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe = subscribe();

  function subscribe(): () => void {
    return socket.subscribe<Data>(
      { query: print(subscription), variables },
      { next: ({ data }) => data && onData(data), error: retry, complete: retry },
    );
  }

  function retry(): void {
    if (stopped) return;
    // The stream may have ended with the session, which reading again will show.
    announceChange(null);
    timer = setTimeout(() => {
      unsubscribe = subscribe();
    }, RETRY_DELAY);
  }

  return () => {
    stopped = true;
    clearTimeout(timer);
    unsubscribe();
  };
}
