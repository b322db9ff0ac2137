import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LEDGER_NAME, publishBuiltInBriefs } from "../../api/cli/briefs/built-in.ts";
import type { PlannedBrief } from "../../api/cli/briefs/publish.ts";
import { Failure } from "../../api/cli/failure.ts";
import { ADMIN_KEY_NAME, findAdminKey, lockDataFolder } from "../../api/cli/server/data-folder.ts";
import { readWranglerConfig } from "../../api/cli/server/wrangler-config.ts";
import { createClient } from "../../api/client/index.ts";
import { ENGINE_VERSION } from "../../engine/version.ts";
import type { SiteOptions } from "../build/site.ts";
import { uploadArguments } from "./upload.ts";

const SECRET = "AVERTED_ADMIN_KEY";
const PROPAGATION_SECONDS = 300;

export interface Deployment {
  data: string;
  adminKey?: string;
  /** A custom domain's origin. By default, the workers.dev address. */
  siteUrl?: string;
  briefs: readonly PlannedBrief[];
  wrangler(args: string[], env?: NodeJS.ProcessEnv): Promise<string>;
  buildSite(options: SiteOptions): Promise<void>;
}

/** From an account to a live site. Every step is safe to repeat, so a failed deployment can be run again. */
export async function deploy(deployment: Deployment): Promise<void> {
  const { data, briefs, wrangler, buildSite } = deployment;
  const unlock = lockDataFolder(data);
  try {
    await wrangler(["whoami", "--json"]).catch(() => {
      throw new Failure("Sign in to Cloudflare first: run `npx wrangler login`, or set CLOUDFLARE_API_TOKEN.");
    });
    await refuseToReplaceKey(deployment);
    const { secret: adminKey, file } = findAdminKey(data, deployment.adminKey);
    // A key that was replaced must not come back with the next deployment.
    if (!file) rmSync(join(data, ADMIN_KEY_NAME), { force: true });
    await prepareDatabase(deployment);

    // The pages are built from the API, so the Worker is uploaded first, with its old pages or ones without briefs.
    const siteDir = join(data, "site");
    if (!existsSync(join(siteDir, "index.html"))) await buildSite({ siteDir, siteUrl: deployment.siteUrl });
    console.error("Uploading the Worker…");
    const url = await upload(deployment, siteDir, adminKey);
    await waitUntilLive(url, adminKey);

    await publishBuiltInBriefs({ url, adminKey }, join(data, LEDGER_NAME), briefs);
    console.error("Building and uploading the pages…");
    await buildSite({ siteDir, apiUrl: url });
    await upload(deployment, siteDir, adminKey);
    console.log(`Averted is live at ${url}\nThe operator's key is ${file ? `in ${file}` : `that of ${SECRET}`}.`);
  } finally {
    unlock();
  }
}

async function refuseToReplaceKey({ data, adminKey, wrangler }: Deployment): Promise<void> {
  if (adminKey || existsSync(join(data, ADMIN_KEY_NAME))) return;
  const secrets = await wrangler(["secret", "list"]).catch((error: Error) => {
    if (/Worker ".*" not found/.test(error.message)) return "";
    throw error;
  });
  if (secrets.includes(`"${SECRET}"`)) {
    throw new Failure(`The Worker has an operator's key that is not in ${data}. Set ${SECRET} to it, or to a new one.`);
  }
}

async function prepareDatabase({ wrangler }: Deployment): Promise<void> {
  const [{ database_name: name }] = readWranglerConfig().d1_databases;
  const databases: { name: string }[] = JSON.parse(await wrangler(["d1", "list", "--json"]));
  if (!databases.some((database) => database.name === name)) {
    console.error(`Creating the database "${name}"…`);
    await wrangler(["d1", "create", name, "--update-config=false"]);
  }
  console.error("Applying migrations…");
  await wrangler(["d1", "migrations", "apply", name, "--remote"]);
}

/** Returns the site's address. */
async function upload({ data, siteUrl, wrangler }: Deployment, siteDir: string, adminKey: string): Promise<string> {
  const [secrets, report] = [join(data, "secrets.json"), join(data, "upload.jsonl")];
  try {
    writeFileSync(secrets, JSON.stringify({ [SECRET]: adminKey }), { mode: 0o600 });
    await wrangler([...uploadArguments(siteDir), "--secrets-file", secrets], { WRANGLER_OUTPUT_FILE_PATH: report });
    const entries = readFileSync(report, "utf8").trim().split("\n");
    const targets: string[] = entries.flatMap((entry) => JSON.parse(entry).targets ?? []);
    const url = siteUrl || targets.find((target) => /^https?:\/\//.test(target));
    if (!url) throw new Failure("The Worker has no workers.dev address. Set AVERTED_SITE_URL to the site's own.");
    return new URL(url).origin;
  } finally {
    for (const file of [secrets, report]) rmSync(file, { force: true });
  }
}

/** A new address, version or secret takes a while to reach every location. */
async function waitUntilLive(baseUrl: string, key: string): Promise<void> {
  const client = createClient({ baseUrl, key });
  for (let second = 0; second < PROPAGATION_SECONDS; second++) {
    const answers = await Promise.all([client.GET("/v1/health"), client.GET("/v1/runs")]).catch(() => null);
    if (answers?.[0].data?.engineVersion === ENGINE_VERSION && answers[1].response.ok) return;
    await sleep(1000);
  }
  throw new Failure(
    `The Worker is uploaded, but ${baseUrl} does not answer as it should yet. Deploy again to continue.`,
  );
}
