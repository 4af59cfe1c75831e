#!/usr/bin/env node
import { Command } from "commander";
import { addServerCommands } from "./commands/server-commands.ts";

const program = new Command("tautline");
addServerCommands(program);
await program.parseAsync();
