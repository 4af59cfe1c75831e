import { Webhook } from "standardwebhooks";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import type { Client } from "../support/client.ts";
import { sql } from "../support/database.ts";
import {
  addActivationWebhook,
  createParallelProject,
  lateReport,
  readProject,
} from "../support/late-project.ts";
import { ALLOW_LOOPBACK, startHttpReceiver, startMailReceiver } from "../support/receivers.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const DELIVERY = "id recipient state attempts lastError nextAttemptAt";

let server: TestServer;
let admin: Client;
let mail: Awaited<ReturnType<typeof startMailReceiver>>;

async function logOf(projectId: string) {
  return (await readProject(admin, projectId, `deliveries { nodes { ${DELIVERY} } }`)).deliveries.nodes;
}

/** The log, once everything in it has been tried this often. */
function logAfter(attempts: number, projectId: string) {
  return until("the attempts", async () => {
    const log = await logOf(projectId);
    return log.length > 0 && log.every((delivery) => delivery.attempts >= attempts) && log;
  });
}

async function sendTest(kind: string, target: string, { client = admin, name = "Refit" } = {}) {
  const { project } = await client.mutate("createProject", { name }, "project { id }");
  const input = { projectId: project.id, kind, target };
  const { channel } = await client.mutate("createDeliveryChannel", input, "channel { id }");
  return (await client.mutate("sendTestDelivery", { channelId: channel.id }, `delivery { ${DELIVERY} }`))
    .delivery;
}

beforeAll(async () => {
  mail = await startMailReceiver({ "gone@example.com": 550, "full@example.com": 452 });
  server = await startServer({
    env: { ...ALLOW_LOOPBACK, ...mail.env, TAUTLINE_URL: "https://plans.example.com" },
  });
  admin = server.admin;
});

describe("a webhook", () => {
  test("gets the chosen kinds of its own project's alerts, signed", async () => {
    const [projectId, otherId] = [
      await createParallelProject(admin, 2),
      await createParallelProject(admin, 2),
    ];
    const receiver = await startHttpReceiver();
    const { secret } = await addActivationWebhook(admin, projectId, receiver.url);
    await admin.mutate("reportProgress", lateReport(otherId, 1));
    const { alerts } = await admin.mutate("reportProgress", lateReport(projectId, 2), "alerts { id kind }");
    expect(alerts.some(({ kind }) => kind !== "ACTIVATION")).toBe(true);

    expect(await logAfter(1, projectId)).toMatchObject([
      { state: "DELIVERED", attempts: 1, lastError: null },
    ]);
    const [{ body, headers }] = receiver.requests;
    const alertId = alerts.find(({ kind }) => kind === "ACTIVATION").id;
    expect(new Webhook(secret).verify(body, headers as Record<string, string>)).toMatchObject({
      type: "alert.raised",
      data: {
        url: `https://plans.example.com/project/alerts?id=${projectId}&alert=${alertId}`,
        project: { id: projectId, name: "Refit" },
        alert: { id: alertId, kind: "ACTIVATION", method: "METHOD_2", task: { key: "2", name: "Job 2" } },
      },
    });
    expect(await logOf(otherId)).toEqual([]);
  });

  test("is tried again by itself, under the same id, and the log says why", async () => {
    const projectId = await createParallelProject(admin, 1);
    const receiver = await startHttpReceiver([
      { status: 429, headers: { "retry-after": "0" } },
      { status: 500 },
    ]);
    await addActivationWebhook(admin, projectId, receiver.url);
    const updates = admin.subscribe("subscription ($id: ID!) { deliveriesUpdated(projectId: $id) }", {
      id: projectId,
    });
    await updates.next();
    await admin.mutate("reportProgress", lateReport(projectId, 1));

    const [delivery] = await logAfter(2, projectId);
    expect(delivery).toMatchObject({ state: "PENDING", lastError: "The receiver answered 500." });
    expect(Date.parse(delivery.nextAttemptAt)).toBeGreaterThan(Date.now());
    expect(updates.events.length).toBeGreaterThan(1);

    await admin.mutate("retryDelivery", { deliveryId: delivery.id });
    expect(await logAfter(3, projectId)).toMatchObject([{ state: "DELIVERED", nextAttemptAt: null }]);
    expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual(Array(3).fill(delivery.id));
  });

  test("is turned off when its receiver says that it is gone", async () => {
    const projectId = await createParallelProject(admin, 2);
    const receiver = await startHttpReceiver([{ status: 410 }]);
    await addActivationWebhook(admin, projectId, receiver.url);
    await admin.mutate("reportProgress", lateReport(projectId, 1));
    expect(await logAfter(1, projectId)).toMatchObject([{ state: "FAILED" }]);

    await admin.mutate("reportProgress", lateReport(projectId, 2));
    const { deliveryChannels } = await readProject(admin, projectId, "deliveryChannels { isEnabled }");
    expect(deliveryChannels).toEqual([{ isEnabled: false }]);
    expect(await logOf(projectId)).toHaveLength(1);
  });

  test("is queued in the alert's own transaction: if that fails, there is no report and no alert", async () => {
    const projectId = await createParallelProject(admin, 1);
    await addActivationWebhook(admin, projectId, (await startHttpReceiver()).url);
    await sql(server.databaseUrl, `ALTER TABLE "Delivery" ADD CONSTRAINT broken CHECK (false) NOT VALID`);
    onTestFinished(
      async () => void (await sql(server.databaseUrl, `ALTER TABLE "Delivery" DROP CONSTRAINT broken`)),
    );
    await expect(admin.mutate("reportProgress", lateReport(projectId, 1))).rejects.toThrow("INTERNAL");

    const stored = await readProject(
      admin,
      projectId,
      "reports { totalCount } alerts(kinds: [ACTIVATION]) { totalCount }",
    );
    expect(stored).toEqual({ reports: { totalCount: 0 }, alerts: { totalCount: 0 } });
  });
});

describe("the address rule", () => {
  test("follows a redirect to an address that is allowed", async () => {
    const destination = await startHttpReceiver();
    const first = await startHttpReceiver([{ status: 307, headers: { location: destination.url } }]);
    expect(await sendTest("WEBHOOK", first.url)).toMatchObject({ state: "DELIVERED" });
    expect(JSON.parse(destination.requests[0].body).type).toBe("channel.tested");
  });

  // Only Linux answers on every loopback address.
  test.runIf(process.platform === "linux")("refuses a redirect to one that is not", async () => {
    const forbidden = await startHttpReceiver([], "127.0.0.2");
    const first = await startHttpReceiver([{ status: 307, headers: { location: forbidden.url } }]);
    expect((await sendTest("WEBHOOK", first.url)).lastError).toContain("127.0.0.2 is a private address");
    expect(forbidden.requests).toEqual([]);
  });

  test("by default refuses loopback, as an address and as a name", async () => {
    const { admin: client } = await startServer();
    const receiver = await startHttpReceiver();
    await expect(sendTest("WEBHOOK", receiver.url, { client })).rejects.toThrow("INVALID_TARGET");
    const byName = `http://localhost:${receiver.port}/`;
    expect((await sendTest("SLACK", byName, { client })).lastError).toContain(
      "localhost is a private address",
    );
    expect(receiver.requests).toEqual([]);
    expect(await sendTest("SLACK", byName)).toMatchObject({ state: "DELIVERED" });

    expect((await sendTest("EMAIL", "site@example.com", { client })).lastError).toContain(
      "TAUTLINE_SMTP_URL",
    );
  });
});

describe("Slack", () => {
  test("gets a user's text as text, never as a mention or a link", async () => {
    const receiver = await startHttpReceiver();
    await sendTest("SLACK", receiver.url, { name: "<!channel> R&D @here <https://example.com|prize>" });
    const { text } = JSON.parse(receiver.requests[0].body);
    expect(text).toContain("&lt;!channel&gt; R&amp;D");
    expect(text).not.toMatch(/[<>]|@here/);
    expect(text).toMatch(/\nhttps:\/\/plans\.example\.com\/project\/alerts\?id=\S+$/);
  });

  test("has its reason for a refusal shown, while any other body stays unread", async () => {
    const receiver = await startHttpReceiver([
      { status: 404, body: "channel_not_found" },
      { status: 403, body: "An intranet page" },
    ]);
    expect((await sendTest("SLACK", receiver.url)).lastError).toBe(
      "The receiver answered 404 (channel_not_found).",
    );
    expect((await sendTest("SLACK", receiver.url)).lastError).toBe("The receiver answered 403.");
  });
});

describe("email", () => {
  test("keeps a name with line breaks from adding a header", async () => {
    const name = "Refit\r\nBcc: spy@example.com";
    expect(await sendTest("EMAIL", "Site@Example.com", { name })).toMatchObject({ state: "DELIVERED" });
    const { to, source } = mail.mails.at(-1) ?? {};
    expect(to).toEqual(["site@example.com"]);
    expect(source).not.toMatch(/^Bcc:/m);
  });

  test("gives up on a permanent refusal, and not on a passing one", async () => {
    const projectId = await createParallelProject(admin, 1);
    for (const target of ["gone@example.com", "full@example.com"]) {
      await admin.mutate("createDeliveryChannel", {
        projectId,
        kind: "EMAIL",
        target,
        alertKinds: ["ACTIVATION"],
      });
    }
    await admin.mutate("reportProgress", lateReport(projectId, 1));
    const states = Object.fromEntries(
      (await logAfter(1, projectId)).map(({ recipient, state }) => [recipient, state]),
    );
    expect(states).toEqual({ "gone@example.com": "FAILED", "full@example.com": "PENDING" });
  });

  test("calls a resource's contact when its work is coming, with no channel set up", async () => {
    const { project } = await admin.mutate("createProject", { name: "Lift" }, "project { id planVersion }");
    await admin.mutate("updatePlan", {
      projectId: project.id,
      expectedVersion: project.planVersion,
      resources: [{ name: "Crane", capacity: 1, contact: "crane@example.com" }],
      tasks: [
        { key: "1", name: "Clear the yard", duration: 1 },
        { key: "2", name: "Lift the boiler", duration: 5, demands: [{ resource: "Crane", units: 1 }] },
      ],
      links: [{ predecessor: "1", successor: "2", type: "FS", lag: 0 }],
    });
    await admin.mutate("createBaseline", { projectId: project.id });

    expect(await logAfter(1, project.id)).toMatchObject([
      { recipient: "crane@example.com", state: "DELIVERED" },
    ]);
    const call = mail.mails.find(({ to }) => to.includes("crane@example.com"));
    expect(call?.source).toMatch(/^Get ready for .*Lift the boiler/m);
  });
});
