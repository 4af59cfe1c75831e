import { IncomingMessage } from "node:http";

const offersUpgrade = new WeakSet<IncomingMessage>();

/**
 * Node takes every request that offers an upgrade away from the request handler. Java's client offers HTTP/2 on
 * ordinary requests, which must be answered as such, so here only an offer of WebSocket counts.
 */
export class IncomingRequest extends IncomingMessage {
  get upgrade(): boolean {
    return offersUpgrade.has(this) && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(isOffered: boolean) {
    if (isOffered) offersUpgrade.add(this);
    else offersUpgrade.delete(this);
  }
}
