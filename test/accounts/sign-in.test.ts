import { beforeAll, describe, expect, test } from "vitest";
import type { Client } from "../support/client.ts";
import { runCommand } from "../support/command.ts";
import { sql } from "../support/database.ts";
import { PASSWORD, startServer, type TestServer } from "../support/server.ts";

const VIEWER = "{ viewer { id name email isAdministrator hasPassword needsCurrentPassword } }";
const NEW_PASSWORD = "a staple and a new horse";

let server: TestServer;
let owner: Client;
let secondServerLink: string;

const codesOf = ({ userErrors }) => userErrors.map(({ code }) => code);
const signIn = (client: Client, email: string, password: string) =>
  client.attempt("signIn", { email, password });
const ageSessions = () =>
  sql(server.databaseUrl, `UPDATE "Session" SET "createdAt" = now() - interval '1 hour'`);

function printLink(...args: string[]) {
  const env = { DATABASE_URL: server.databaseUrl, TAUTLINE_URL: server.url };
  return runCommand(["sign-in-link", ...args], env);
}

beforeAll(async () => {
  server = await startServer({ env: { TAUTLINE_TRUSTED_PROXIES: "1" } });
  secondServerLink = (await printLink()).stdout.trim();
  owner = server.visitor();
});

describe("the first link", () => {
  test("is not spent by a HEAD request, and leads straight in as the administrator", async () => {
    const link = await server.signInLink();
    expect((await owner.fetch(link, { method: "HEAD" })).status).toBe(405);
    const response = await owner.fetch(link);
    expect(response.headers.get("location")).toBe("/");
    expect(response.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
    expect(await owner.call(VIEWER)).toMatchObject({
      isAdministrator: true,
      email: null,
      hasPassword: false,
    });
  });

  test("works once, and no other link makes a second administrator", async () => {
    for (const link of [await server.signInLink(), secondServerLink, "/sign-in/link?token=%00"]) {
      const stranger = server.visitor();
      expect((await stranger.fetch(link)).headers.get("location")).toBe("/sign-in?link=expired");
      expect(await stranger.call(VIEWER)).toBeNull();
    }
  });

  test("leaves its owner to set an email and password later", async () => {
    expect(codesOf(await owner.attempt("updateAccount", { password: PASSWORD }))).toEqual(["INVALID_EMAIL"]);
    await owner.mutate("updateAccount", { name: "Owner", email: " Owner@Example.com", password: PASSWORD });
    const browser = server.visitor();
    expect(codesOf(await signIn(browser, "OWNER@example.com", PASSWORD))).toEqual([]);
    expect(await browser.call(VIEWER)).toMatchObject({
      name: "Owner",
      email: "owner@example.com",
      hasPassword: true,
    });
  });
});

test("a wrong password and an unknown email get the same answer, and no session", async () => {
  const stranger = server.visitor();
  const wrongPassword = await signIn(stranger, "owner@example.com", "not the password");
  expect(codesOf(wrongPassword)).toEqual(["WRONG_CREDENTIALS"]);
  expect(await signIn(stranger, "nobody@example.com", PASSWORD)).toEqual(wrongPassword);
  expect(await signIn(stranger, "not an email", "")).toEqual(wrongPassword);
  expect(stranger.cookie).toBe("");
});

test("signing out, and expiry, end a session even for whoever kept its cookie", async () => {
  const [leaver, sleeper] = [await server.join(), await server.join()];
  const keptCookie = Object.assign(server.visitor(), { cookie: leaver.cookie });
  await leaver.mutate("signOut", {});
  expect(await keptCookie.call(VIEWER)).toBeNull();

  await sql(server.databaseUrl, `UPDATE "Session" SET "expiresAt" = now() WHERE "userId" = $1`, [
    sleeper.userId,
  ]);
  expect(await sleeper.call(VIEWER)).toBeNull();
});

test("a new password needs the current one, and ends the other sessions", async () => {
  const person = await server.join();
  const otherBrowser = server.visitor();
  await signIn(otherBrowser, person.email, PASSWORD);
  await ageSessions();

  expect(codesOf(await person.attempt("updateAccount", { password: NEW_PASSWORD }))).toEqual([
    "WRONG_CREDENTIALS",
  ]);
  await person.mutate("updateAccount", { password: NEW_PASSWORD, currentPassword: PASSWORD });
  expect(await person.call(VIEWER)).toMatchObject({ id: person.userId });
  expect(await otherBrowser.call(VIEWER)).toBeNull();
  expect(codesOf(await signIn(otherBrowser, person.email, PASSWORD))).toEqual(["WRONG_CREDENTIALS"]);
  expect(codesOf(await signIn(otherBrowser, person.email, NEW_PASSWORD))).toEqual([]);
});

test("guessing locks an email, and a link from the command line lets its owner back in", async () => {
  const { email, userId } = await server.join();
  const guesses = await Promise.all(
    Array.from({ length: 12 }, () => signIn(server.visitor(), email, "a wrong guess")),
  );
  expect(guesses.flatMap(codesOf).filter((code) => code === "TOO_MANY_ATTEMPTS")).toHaveLength(2);
  const browser = server.visitor();
  const refusal = await signIn(browser, email, PASSWORD);
  expect(refusal.userErrors[0].message).toMatch(/Try again in 1\d minutes/);

  await browser.fetch((await printLink(email)).stdout.trim());
  expect(await browser.call(VIEWER)).toMatchObject({ id: userId, needsCurrentPassword: false });
  await browser.mutate("updateAccount", { password: NEW_PASSWORD });
  expect(codesOf(await signIn(server.visitor(), email, NEW_PASSWORD))).toEqual([]);
});

test("the limit on an address goes by what the proxy saw, not by what the client claims", async () => {
  const locked = `INSERT INTO "SignInAttempt" VALUES ('address 192.0.2.7', 100, now() + interval '5 minutes')`;
  await sql(server.databaseUrl, locked);
  async function signInThrough(forwardedFor: string) {
    const query = `mutation { signIn(input: { email: "owner@example.com", password: "${PASSWORD}" }) { userErrors { code } } }`;
    const headers = { "content-type": "application/json", "x-forwarded-for": forwardedFor };
    const response = await server
      .visitor()
      .fetch("/graphql", { method: "POST", headers, body: JSON.stringify({ query }) });
    return codesOf((await response.json()).data.signIn);
  }
  expect(await signInThrough("192.0.2.99, 192.0.2.7")).toEqual(["TOO_MANY_ATTEMPTS"]);
  expect(await signInThrough("192.0.2.7, 192.0.2.99")).toEqual([]);
});

test("an administrator's link signs someone in until it expires", async () => {
  const { userId } = await server.join();
  const [fresh, stale] = [server.visitor(), server.visitor()];
  await fresh.fetch((await owner.mutate("createSignInLink", { userId }, "url")).url);
  expect(await fresh.call(VIEWER)).toMatchObject({ id: userId });

  const { url } = await owner.mutate("createSignInLink", { userId }, "url");
  await sql(server.databaseUrl, `UPDATE "SignInLink" SET "expiresAt" = now() - interval '1 second'`);
  await stale.fetch(url);
  expect(await stale.call(VIEWER)).toBeNull();
});

test("the last administrator cannot step down", async () => {
  const { id: userId } = await owner.call(VIEWER);
  for (const change of [{ isAdministrator: false }, { isActive: false }]) {
    expect(codesOf(await owner.attempt("updateUser", { userId, ...change }))).toEqual(["LAST_ADMINISTRATOR"]);
  }
});
