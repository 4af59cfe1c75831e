import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { runCommand } from "../support/command.ts";

const released = (path) => fileURLToPath(new URL(`./released/${path}`, import.meta.url));
const commands = JSON.parse(readFileSync(released("commands.json"), "utf8"));

/** The path of every field in a document, such as `tasks.key`. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, path));
  if (value === null || typeof value !== "object") return [path];
  return Object.entries(value).flatMap(([name, inner]) => fieldsOf(inner, path ? `${path}.${name}` : name));
}

test.each(Object.keys(commands))("%s keeps its released flags and JSON fields", async (name) => {
  const { flags, example, fields } = commands[name];
  const help = await runCommand([name, "--help"]);
  expect(help.stdout.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(flags));
  if (!example) return;
  const { stdout } = await runCommand([name, ...example, "--json"]);
  const present = new Set(fieldsOf(JSON.parse(stdout)));
  expect(fields.filter((field) => !present.has(field))).toEqual([]);
});

test.each(readdirSync(released("exports")))("the released export %s still opens whole", async (name) => {
  const { stdout } = await runCommand(["check", released(`exports/${name}`), "--json"]);
  const { tasks, resources } = JSON.parse(stdout);
  expect(tasks).toMatchObject([
    { name: "Dig", duration: 4, demands: [{ resource: "Digger", units: 1 }] },
    { name: "Build", duration: 10, cost: 3000, predecessors: [{ type: "FS", lag: -1 }] },
    { name: "=Wire", duration: 1, demands: [{ resource: "Electrician", units: 0.5 }] },
    { name: "Handover", duration: 0, predecessors: [{ type: "FS" }, { type: "FF", lag: 2 }] },
  ]);
  expect(resources).toContainEqual(expect.objectContaining({ name: "Mason", capacity: 2 }));
});
