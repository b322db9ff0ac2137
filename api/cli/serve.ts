import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { PendingBrief, Startup } from "../startup.ts";
import { dueBriefs, LEDGER_NAME, renewBrief } from "./briefs/built-in.ts";
import type { PlannedBrief } from "./briefs/publish.ts";
import { Failure, warn } from "./failure.ts";
import type { Installation } from "./installation.ts";
import { installSite, seedDataFolder } from "./packed.ts";
import { type LocalServer, startLocalServer } from "./server/local-server.ts";
import { checkPort } from "./server/port.ts";
import { settingsFromEnvironment, siteOrigin } from "./settings.ts";
import { printable } from "./terminal.ts";

export interface ServeOptions {
  port: number;
  host: string;
  data: string;
  briefs: boolean;
  /** A built site to serve; false for none; by default, the installation's own. */
  site?: string | false;
  verbose?: boolean;
}

const FIRST_REQUEST = {
  place: "us-ga",
  scenarios: [{ name: "Doubling PrEP use", changes: { "prep.usersMultiplier": 2 } }],
};

/**
 * `averted serve`. It opens the port, then serves a first site, computes the briefs that are due, and replaces that
 * site with the final one. It returns once the server is ready, and leaves it running.
 */
export async function serve(options: ServeOptions, installation: Installation): Promise<void> {
  const { host, port, site, verbose } = options;
  const data = resolve(options.data);
  if (site && !existsSync(join(site, "index.html"))) throw new Failure(`${printable(site)} holds no built site.`);
  const settings = settingsFromEnvironment(verbose);
  const publicOrigin = siteOrigin();
  await checkPort(host, port);
  await installation.buildWorker();
  if (options.briefs && installation.isPacked) seedDataFolder(data);

  const briefs = options.briefs ? installation.briefs : [];
  // Until the database says which are due, all of them count as pending.
  const startup: Startup = { ready: false, pendingBriefs: briefs.map(notStarted) };
  const server = await startLocalServer({
    host,
    port,
    data,
    ...settings,
    vars: { AVERTED_KEEP_WARM: String(options.briefs), ...settings.vars },
    siteDir: site ? resolve(site) : undefined,
    waitsForSite: site === undefined,
    startup,
  });
  const ledgerFile = join(data, LEDGER_NAME);
  const due = await dueBriefs(server.url, ledgerFile, briefs);
  startup.pendingBriefs = due.map(notStarted);

  const show = (built: string): Promise<void> => server.serveSite(installSite(built, data, publicOrigin ?? server.url));
  const firstSite = site === undefined ? await installation.firstSite(server.url, data) : null;
  if (firstSite) await show(firstSite);
  if (firstSite || due.length > 0) console.log(`You can use Averted now, at ${server.url}`);

  await computeBriefs(server, ledgerFile, due, startup.pendingBriefs);
  // Simulators are warmed up by cron, which has been waiting for the briefs.
  if (options.briefs) server.tick().catch((error) => warn("Simulators were not warmed up.", error));
  if (firstSite) {
    await installation
      .finalSite(server.url, data)
      .then((finalSite) => (finalSite === firstSite ? undefined : show(finalSite)))
      .catch((error) => warn("The site could not be built again, so its first build stays.", error));
  }
  startup.ready = true;
  console.log(welcome(server, data));
}

const notStarted = ({ slug, title }: PlannedBrief): PendingBrief => ({ slug, title, progress: { done: 0, total: 0 } });

/** Keeps `pending` up to date as it goes. People are using the server by now, so a failure does not stop it. */
async function computeBriefs(
  { url, adminKey }: LocalServer,
  ledgerFile: string,
  due: PlannedBrief[],
  pending: PendingBrief[],
): Promise<void> {
  if (due.length > 0) console.error("Computing the built-in briefs, once. Your own runs go first.");
  for (const brief of due) {
    const [listed] = pending;
    await renewBrief({ url, adminKey: adminKey.secret }, ledgerFile, brief, (progress) => {
      listed.progress = progress;
    }).catch((error) => warn(`The brief ${brief.slug} was not published. The next start tries again.`, error));
    pending.shift();
  }
}

function welcome({ url, adminKey }: LocalServer, data: string): string {
  return `
Averted is ready at ${url}

  Data          ${data}
  Operator key  ${adminKey.file ? `in ${adminKey.file}` : "from AVERTED_ADMIN_KEY"}

Try:
  curl ${url}/v1/runs -H 'Content-Type: application/json' -d '${JSON.stringify(FIRST_REQUEST)}'

Press Ctrl-C to stop.`;
}
