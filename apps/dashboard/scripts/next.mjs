// Runs Next with telemetry off, which only the environment can say, in a way that works in every shell.
process.env.NEXT_TELEMETRY_DISABLED = "1";
await import("next/dist/bin/next");
