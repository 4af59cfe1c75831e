import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { cleanUp } from "./clean-up.ts";
import { until } from "./until.ts";

type Variables = Record<string, unknown>;
/** Whatever JSON the server sent. Tests assert its shape. */
type Json = ReturnType<typeof JSON.parse>;

export class Subscription {
  /** The subscription's one field, from each event so far. */
  readonly events: Json[] = [];
  /** GraphQL errors, or the socket's close event. */
  readonly errors: Json[] = [];
  hasEnded = false;
  close = () => {};

  /** Waits for an event that matches, which may have come already. */
  next(matches: (event: Json) => unknown = () => true) {
    return until("a subscription's event", () => {
      const event = this.events.find(matches);
      if (!event && this.errors.length > 0) throw new Error(JSON.stringify(this.errors));
      return event;
    });
  }
}

/** Speaks to a server with a bearer token or, like a browser, with the cookie that it was last sent. */
export class Client {
  cookie = "";

  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  get headers(): Record<string, string> {
    return this.token ? { authorization: `Bearer ${this.token}` } : { cookie: this.cookie };
  }

  async fetch(path: string, init: RequestInit = {}) {
    const headers = { ...this.headers, ...init.headers };
    const response = await fetch(new URL(path, this.url), { redirect: "manual", ...init, headers });
    const [cookie] = response.headers.getSetCookie();
    if (cookie) this.cookie = cookie.split(";")[0];
    return response;
  }

  /** The whole reply, with its `data` and `errors`. */
  async request(query: string, variables: Variables = {}): Promise<Json> {
    const headers = { "content-type": "application/json" };
    const body = JSON.stringify({ query, variables });
    return (await this.fetch("/graphql", { method: "POST", headers, body })).json();
  }

  /** The operation's first field. Throws on `errors` and on `userErrors`. */
  async call(query: string, variables: Variables = {}): Promise<Json> {
    const { data, errors } = await this.request(query, variables);
    const [result] = Object.values<Json>(data ?? {});
    if (errors || result?.userErrors?.length) throw new Error(JSON.stringify(errors ?? result.userErrors));
    return result;
  }

  /** A mutation's payload, with its `userErrors` and the fields selected. Throws only on `errors`. */
  async attempt(name: string, input: Variables, selection = ""): Promise<Json> {
    const { data, errors } = await this.request(mutationText(name, selection), { input });
    if (errors) throw new Error(JSON.stringify(errors));
    return data[name];
  }

  /** The same, but it also throws on `userErrors`. */
  mutate(name: string, input: Variables, selection = "") {
    return this.call(mutationText(name, selection), { input });
  }

  /** Runs any operation over a socket of its own. It may not have begun when this returns. */
  subscribe(query: string, variables: Variables = {}) {
    const { cookie, token } = this;
    const socket = createClient({
      url: `${this.url.replace("http", "ws")}/graphql`,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers: { cookie } });
        }
      },
      connectionParams: token ? { authorization: `Bearer ${token}` } : {},
      retryAttempts: 0,
    });
    const subscription = new Subscription();
    subscription.close = socket.subscribe<Json>(
      { query, variables },
      {
        next({ data, errors }) {
          if (errors) subscription.errors.push(...errors);
          else subscription.events.push(Object.values(data)[0]);
        },
        error(errors) {
          subscription.errors.push(...[errors].flat());
          subscription.hasEnded = true;
        },
        complete() {
          subscription.hasEnded = true;
        },
      },
    );
    cleanUp(subscription.close);
    return subscription;
  }
}

function mutationText(name: string, selection: string) {
  const inputType = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  return `mutation ($input: ${inputType}!) { ${name}(input: $input) { ${selection} userErrors { code message field } } }`;
}
