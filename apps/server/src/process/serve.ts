import "../subjects.ts";
import { issueFirstSignInLink } from "../accounts/sign-in-links.ts";
import { baseUrlOf, type Flags, readConfig } from "../config.ts";
import { HttpPort } from "../http/http-port.ts";
import { createSite } from "../http/site.ts";
import { startJobRunners } from "../jobs/runner.ts";
import { startServices } from "../services.ts";
import { openDatabase, upgradeDatabase } from "./database.ts";
import { createLog } from "./log.ts";
import { runUntilStopped } from "./run-until-stopped.ts";

/** Serves the API and the dashboard until a signal comes. It also runs jobs, unless `jobs` is false. */
export async function serve(flags: Flags & { readonly jobs: boolean }): Promise<void> {
  const requested = readConfig(flags);
  const log = createLog(requested);

  await runUntilStopped(log, async (lifetime) => {
    const urls = await openDatabase(requested, log, lifetime);
    const port = await HttpPort.open(requested, lifetime);
    const config = { ...requested, port: port.number };
    await upgradeDatabase(urls, log);
    const services = await startServices(config, log, urls, lifetime);
    if (flags.jobs) await startJobRunners(services, urls.direct, lifetime);
    const link = await issueFirstSignInLink(services.db, baseUrlOf(config));
    port.serve(createSite(services), lifetime);

    log.info({ host: config.host, port: config.port }, "Serving");
    console.log(`Tautline is running at ${baseUrlOf(config)}`);
    if (!config.databaseUrl) console.log(`Its data is in ${config.dataDirectory}`);
    if (link) console.log(`\nOpen this link to sign in as the administrator. It works once.\n\n  ${link}\n`);
  });
}
