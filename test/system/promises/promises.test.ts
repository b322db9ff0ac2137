import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../support/server.ts";
import { scratchFolder } from "../processes.ts";
import { breakingChanges } from "./breaking-changes.ts";
import { caller, currentNames, RELEASES, readMigrations, readRelease, VERSIONS } from "./release.ts";

test.each(VERSIONS)("the database of %s opens whole, and its clients still work", async (version) => {
  const { openapi, stored } = readRelease(version);
  const data = scratchFolder();
  cpSync(join(RELEASES, version, "data"), data, { recursive: true });
  const server = await startServer({ data, simulators: 1 });
  onTestFinished(server.stop);

  const partner = caller(server.url, stored.key);
  for (const [path, answer] of Object.entries(stored.answers)) {
    expect(await partner("GET", path), path).toMatchObject(answer);
  }
  expect((await fetch(`${server.url}/v1${stored.shared}`)).status).toBe(200);
  const database = await server.database();
  const [[documentBytes, owners]] = await database
    .prepare("select sum(length(content)), count(distinct owner_id) from documents where kind <> 'headline'")
    .raw();
  const { accounts } = await caller(server.url, server.adminKey)("GET", "/usage");
  const countedBytes = accounts.reduce((total, { usedMegabytes }) => total + 1e6 * usedMegabytes, 0);
  expect(countedBytes, "what it stored counts against its owners' limits").toBeCloseTo(documentBytes + 1000 * owners);
  expect(breakingChanges(openapi, await partner("GET", "/openapi.json"))).toEqual([]);
});

test.each(VERSIONS)("every parameter, choice, preset, export and migration of %s is still there", (version) => {
  const current = new Set(currentNames());
  expect(readRelease(version).names.filter((line) => !current.has(line))).toEqual([]);
});

// To change a column, drizzle-kit copies the table and drops it. On D1 that fires cascades, and reports success.
test.each(readMigrations())("$name drops no table and has no cascade", ({ sql }) => {
  expect(sql).not.toMatch(/\bDROP\s+TABLE\b|\bCASCADE\b/i);
});
