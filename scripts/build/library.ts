import { rmSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { ROOT } from "../../api/cli/paths.ts";
import { bundle } from "./bundle.ts";
import { buildIfStale } from "./stamp.ts";
import { runTool } from "./tool.ts";

const SOURCES = ["engine/**", "api/{cli,client}/**", "package.json"];
const ENTRIES = { engine: "engine/index.ts", client: "api/client/index.ts", cli: "api/cli/main.ts" };

const isPackage = (id: string): boolean => !id.startsWith(".") && !isAbsolute(id);

/** `averted/engine`, `averted/client` and the command, as JavaScript: Node runs no TypeScript from a package. */
export function buildLibrary(): Promise<void> {
  const output = join(ROOT, "dist/lib");
  return buildIfStale({
    output,
    sources: SOURCES,
    build: () =>
      Promise.all(
        Object.entries(ENTRIES).map(([name, entry]) =>
          bundle({
            input: join(ROOT, entry),
            external: isPackage,
            platform: "node",
            transform: { target: "node20" },
            output: { file: join(output, `${name}.js`) },
          }),
        ),
      ),
  });
}

export function buildTypes(): Promise<void> {
  const output = join(ROOT, "dist/types");
  return buildIfStale({
    output,
    sources: SOURCES,
    build(): Promise<unknown> {
      rmSync(output, { recursive: true, force: true });
      return runTool("tsc", ["--project", "scripts/build/tsconfig.types.json"]);
    },
  });
}
