// Serves the API and the dashboard from their sources, and reloads each when it changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { context } from "esbuild";
import { bundleOptions } from "./bundle-options.mjs";

const DASHBOARD_URL = "http://127.0.0.1:3000";
const { port = process.env.TAUTLINE_PORT ?? "4000" } = parseArgs({
  options: { port: { type: "string" } },
  strict: false,
}).values;
const serveArguments = ["--enable-source-maps", "dist/cli.js", "serve", ...process.argv.slice(2)];
const env = {
  ...process.env,
  TAUTLINE_ALLOWED_ORIGINS: `${DASHBOARD_URL},http://localhost:3000`,
  TAUTLINE_SERVER_URL: `http://127.0.0.1:${port}`,
  NEXT_TELEMETRY_DISABLED: "1",
};
let server;

async function stop(child) {
  if (child?.exitCode === null && child.kill()) await once(child, "exit");
}

/** The old server must let go of its port and its database first. */
async function restartServer({ errors }) {
  if (errors.length > 0) return;
  await stop(server);
  server = spawn(process.execPath, serveArguments, { env, stdio: "inherit" });
}

const bundler = await context({
  ...bundleOptions,
  sourcemap: true,
  plugins: [{ name: "restart-server", setup: (build) => build.onEnd(restartServer) }],
});
await bundler.watch();

const next = createRequire(new URL("../apps/dashboard/package.json", import.meta.url)).resolve(
  "next/dist/bin/next",
);
const dashboard = spawn(process.execPath, [next, "dev", "--hostname", "127.0.0.1", "--port", "3000"], {
  cwd: "apps/dashboard",
  env,
  stdio: "inherit",
});
console.log(`Sign in with the server's link, then open ${DASHBOARD_URL} for the dashboard that reloads.`);

await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM"), once(dashboard, "exit")]);
await bundler.dispose();
await Promise.all([stop(server), stop(dashboard)]);
