// Turbo skips whatever is up to date, so this is quick when nothing has changed.
import { execSync } from "node:child_process";

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
execSync("npx turbo run build --output-logs=errors-only", { env, stdio: ["ignore", 2, 2] });
await import("./bundle.mjs");
