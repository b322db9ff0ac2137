import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-plugin";
import { createConfig, lintFromString } from "@redocly/openapi-core";
import { fetch, Response } from "miniflare";
import { parse } from "smol-toml";
import { defineProject } from "vitest/config";
import { bundle, FOR_WORKERD } from "../../scripts/build/bundle.ts";
import { TIMEOUTS } from "../support/timeouts.ts";
import { startReceiver } from "./support/receiver.ts";

const ROOT = join(import.meta.dirname, "../..");
const CONFIG = join(ROOT, "wrangler.toml");
const BUNDLE = join(ROOT, ".wrangler/test/worker.js");

Object.assign(process.env, { WRANGLER_SEND_METRICS: "false", CLOUDFLARE_CF_FETCH_ENABLED: "false" });

async function lint(request) {
  const config = await createConfig({ extends: ["recommended"] });
  const problems = await lintFromString({ source: await request.text(), config });
  return Response.json(problems.map(({ ruleId, message, location }) => `${ruleId} ${location[0].pointer}: ${message}`));
}

async function options() {
  const receiver = await startReceiver();
  await bundle({ ...FOR_WORKERD, input: join(import.meta.dirname, "support/entry.ts"), output: { file: BUNDLE } });
  return {
    main: BUNDLE,
    verbose: false,
    wrangler: { configPath: CONFIG },
    miniflare: {
      assets: {
        directory: join(import.meta.dirname, "site"),
        binding: "ASSETS",
        assetConfig: { not_found_handling: "404-page" },
      },
      bindings: {
        MIGRATIONS: await readD1Migrations(join(ROOT, "migrations")),
        OBSERVABILITY: JSON.parse(JSON.stringify(parse(readFileSync(CONFIG, "utf8")).observability)),
        RECEIVER: receiver,
        SITE_HEADERS: readFileSync(join(ROOT, "site/public/_headers"), "utf8"),
        AVERTED_ADDRESS_DAILY_SECONDS: "14400",
        AVERTED_KEEP_WARM: "false",
        AVERTED_ADMIN_KEY: "the operator's secret",
        AVERTED_ALLOW_LOCAL_WEBHOOKS: "true",
      },
      // Loaded by workerd as it is: transformed, with a source map, the bundle is too large to be sent there.
      modulesRules: [{ type: "ESModule", include: ["**/.wrangler/test/worker.js"] }],
      ratelimits: { SHORT_BURSTS: { namespace_id: "1", simple: { limit: 5, period: 60 } } },
      serviceBindings: { LINTER: lint },
      // Whatever address a test makes up, nothing but the receiver is ever called.
      outboundService: (request) =>
        new URL(request.url).origin === receiver
          ? fetch(request, { redirect: "manual" })
          : new Response(null, { status: 502 }),
    },
  };
}

// The plugin asks once for each test file, and a second build would rewrite the bundle under the first.
let prepared: ReturnType<typeof options>;
function once() {
  prepared ??= options();
  return prepared;
}

export default defineProject({
  plugins: [cloudflareTest(once)],
  resolve: { alias: { "#worker": BUNDLE } },
  test: {
    name: "api",
    setupFiles: ["./support/setup.ts"],
    ...TIMEOUTS,
  },
});
