// Runs before start, test, dev, bench and pack, so that each works alone on a fresh clone or after a pull.
// It needs nothing but Node, since nothing may be installed yet.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SOURCES = ["apps", "packages", "prisma", "examples", "scripts", "package.json", "package-lock.json"];
const NOT_SOURCES = /^(\.|node_modules$|out$|generated$|next-env\.d\.ts$)|\.test\.tsx?$|\.tsbuildinfo$/;
const BUILD_STAMP = "dist/.sources";

/** Output goes to standard error, where it cannot mix with what the command itself prints. */
function run(command) {
  execSync(command, { stdio: ["ignore", 2, 2] });
}

function isInstalled() {
  const receipt = statSync("node_modules/.package-lock.json", { throwIfNoEntry: false });
  const hasBuildTools = existsSync("node_modules/esbuild");
  return receipt && hasBuildTools && receipt.mtimeMs >= statSync("package-lock.json").mtimeMs;
}

function* filesUnder(path) {
  if (!statSync(path).isDirectory()) {
    yield path;
    return;
  }
  for (const name of readdirSync(path).sort()) {
    if (!NOT_SOURCES.test(name)) yield* filesUnder(join(path, name));
  }
}

function hashOfSources() {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap((source) => [...filesUnder(source)])) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

if (!isInstalled()) {
  console.error("Installing Tautline's dependencies…");
  // A global install from git hands its own settings down, and would put these packages elsewhere.
  run("npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit --loglevel=error");
}
if (!existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, "utf8") !== hashOfSources()) {
  console.error("Building Tautline…");
  run("node scripts/build.mjs");
  writeFileSync(BUILD_STAMP, hashOfSources());
}
