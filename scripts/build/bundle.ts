import { type BuildOptions, build, type OutputChunk } from "rolldown";
import { ROOT } from "../../api/cli/paths.ts";
import { lazyPlaces } from "./lazy-places.ts";

/**
 * Rolldown keeps a module's constants as `const`, which V8 folds into the code that reads them. esbuild makes each a
 * `var`, and network models then run 13% slower.
 */
export async function bundle({ output, ...options }: BuildOptions): Promise<OutputChunk> {
  const built = await build({
    cwd: ROOT,
    plugins: [lazyPlaces],
    output: { format: "esm", codeSplitting: false, comments: false, ...output },
    ...options,
  });
  return built.output[0];
}

/** Modules are resolved as Wrangler resolves them. */
export const FOR_WORKERD: BuildOptions = {
  platform: "browser",
  resolve: { conditionNames: ["workerd", "worker", "browser"] },
  external: /^(cloudflare|node):/,
  transform: { target: "es2024" },
};
