import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { cleanUp } from "./clean-up.ts";

/** Lets a server deliver to the receivers that a test starts on 127.0.0.1, and to no other private address. */
export const ALLOW_LOOPBACK = { TAUTLINE_ALLOWED_WEBHOOK_NETWORKS: "127.0.0.1/32" };

interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: string;
}

/** Gives its `answers` in turn, and 200 once they run out. */
export async function startHttpReceiver(answers: Answer[] = [], host = "127.0.0.1") {
  const requests: { headers: IncomingHttpHeaders; body: string }[] = [];
  const server = createServer(async (request, response) => {
    // A sender that is killed in mid-request has sent nothing.
    const body = await text(request).catch(() => null);
    if (body === null) return;
    requests.push({ headers: request.headers, body });
    const answer = answers.shift() ?? { status: 200 };
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  await once(server.listen(0, host), "listening");
  cleanUp(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { url: `http://${host}:${port}/hook`, port, requests, answers };
}

/** Refuses the addresses in `refusals`, each with its SMTP code. */
export async function startMailReceiver(refusals: Record<string, number> = {}) {
  const mails: { to: string[]; source: string }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      password === "p@ss word" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo({ address }, _session, done) {
      const responseCode = refusals[address];
      done(responseCode ? Object.assign(new Error("Not this mailbox"), { responseCode }) : undefined);
    },
    async onData(stream, { envelope }, done) {
      mails.push({ to: envelope.rcptTo.map(({ address }) => address), source: await text(stream) });
      done();
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  cleanUp(() => new Promise((resolve) => server.close(resolve)));
  const { port } = server.server.address() as AddressInfo;
  const env = {
    TAUTLINE_SMTP_URL: `smtp://tautline:p%40ss%20word@127.0.0.1:${port}`,
    TAUTLINE_MAIL_FROM: "Tautline <tautline@example.com>",
  };
  return { env, mails };
}
