import { execSync } from "node:child_process";

// Naming any existing file as the engine stops Prisma from downloading one, which `generate` never runs.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
execSync("prisma generate --schema ../../prisma/schema --no-hints", { env, stdio: "inherit" });
