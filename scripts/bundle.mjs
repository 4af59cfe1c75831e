// Bundles the command and its threads into dist/, beside the files that they read at run time.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundleOptions } from "./bundle-options.mjs";
import { licenceNotices } from "./licence-notices.mjs";

const ASSETS = {
  dashboard: "apps/dashboard/out",
  examples: "examples",
  migrations: "prisma/migrations",
};

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({ ...bundleOptions, metafile: true });
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licenceNotices(Object.keys(metafile.inputs)));
for (const [name, source] of Object.entries(ASSETS)) {
  cpSync(source, `dist/${name}`, { recursive: true });
}
