// Bundles the command and its threads into dist/, beside the files that they read at run time.
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const ENTRY_POINTS = {
  cli: "apps/cli/src/main.ts",
  "cli-thread": "apps/cli/src/threads/thread.ts",
  "server-thread": "apps/server/src/threads/thread.ts",
};
const ASSETS = {
  dashboard: "apps/dashboard/out",
  examples: "examples",
  migrations: "prisma/migrations",
};
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, source]) => existsSync(source))),
  outdir: "dist",
  bundle: true,
  // Lets a command that only reads a file start without loading the server.
  splitting: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  // Bundled CommonJS packages call require for Node's own modules.
  banner: {
    js: 'import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);',
  },
});
for (const [name, source] of Object.entries(ASSETS)) {
  if (existsSync(source)) cpSync(source, `dist/${name}`, { recursive: true });
}
