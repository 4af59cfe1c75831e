import type * as Server from "@tautline/server";
import { type Command, InvalidArgumentError, Option } from "commander";

const ENVIRONMENT_HELP = `
Set DATABASE_URL to use a Postgres of your own in place of the embedded one.
docs/operations.md lists the other environment variables.`;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

const parsePort = wholeNumber(0, 65_535);
const hostOption = new Option("--host <address>", "the address to listen on (default: 127.0.0.1)");
const dataDirOption = new Option("--data-dir <folder>", "where the embedded database keeps its data");
const threadsOption = new Option("--threads <count>", "threads for baselines and simulations").argParser(
  wholeNumber(1, 256),
);

/** The server is loaded only here, so that the commands that read files start quickly. */
async function withServer(use: (server: typeof Server) => Promise<void>): Promise<void> {
  const server = await import("@tautline/server");
  try {
    await use(server);
  } catch (error) {
    const isRefusedBySystem = error instanceof Error && "syscall" in error;
    if (!(error instanceof server.SetupError || isRefusedBySystem)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

export function addServerCommands(program: Command): void {
  program
    .command("serve")
    .description("serve the dashboard and the API")
    .option("--port <number>", "the port to listen on; 0 takes any free one (default: 4000)", parsePort)
    .addOption(hostOption)
    .addOption(dataDirOption)
    .addOption(threadsOption)
    .option("--no-jobs", "leave simulations, forecasts and deliveries to workers")
    .addHelpText("after", ENVIRONMENT_HELP)
    .action((flags) => withServer(({ serve }) => serve(flags)));

  program
    .command("worker")
    .description("run simulations, forecasts and deliveries for the servers that share DATABASE_URL")
    .option("--port <number>", "answer /healthz and /metrics on this port", parsePort)
    .addOption(hostOption)
    .addOption(threadsOption)
    .action((flags) => withServer(({ work }) => work(flags)));

  program
    .command("backup")
    .description("write everything in the database to one file, even while servers run")
    .argument("<file>", "the file to write, such as tautline.jsonl.gz, or - for standard output")
    .addOption(dataDirOption)
    .addHelpText("after", ENVIRONMENT_HELP)
    .action((file, flags) => withServer(({ backUp }) => backUp(file, flags)));

  program
    .command("restore")
    .description("fill a database from a backup, with every server and worker stopped")
    .argument("<file>", "the backup, or - for standard input")
    .option("--replace", "delete the projects and accounts that the database already has")
    .addOption(dataDirOption)
    .addHelpText("after", ENVIRONMENT_HELP)
    .action((file, flags) => withServer(({ restore }) => restore(file, flags)));

  program
    .command("sign-in-link")
    .description("print a link that signs someone in once, within a day")
    .argument("[email]", "whose account (default: the first administrator's)")
    .option(
      "--port <number>",
      "the server's port, for the link, unless TAUTLINE_URL is set (default: 4000)",
      parsePort,
    )
    .addOption(dataDirOption)
    .addHelpText("after", ENVIRONMENT_HELP)
    .action((email, flags) => withServer(({ printSignInLink }) => printSignInLink(email, flags)));
}
