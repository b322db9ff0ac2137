import { readFile } from "node:fs/promises";
import type { Plugin } from "rolldown";

/** A module with the same default export as the JSON, whose objects and lists are parsed when they are first read. */
function lazyModule(json: string): string {
  const members = Object.entries(JSON.parse(json)).map(([name, value]) => {
    const [key, text] = [JSON.stringify(name), JSON.stringify(value)];
    if (typeof value !== "object") return `${key}: ${text}`;
    return `get ${key}() { return parsed[${key}] ??= JSON.parse(${JSON.stringify(text)}); }`;
  });
  return `const parsed = {};\nexport default {\n${members.join(",\n")}\n};`;
}

/** Building 52 places' figures would take much of the Worker's time to start, and most requests use one or none. */
export const lazyPlaces: Plugin = {
  name: "lazy-places",
  load: {
    filter: { id: /engine[\\/]places[\\/]us[\w-]*\.fitted\.json$/ },
    handler: async (path) => ({ code: lazyModule(await readFile(path, "utf8")), moduleType: "js" }),
  },
};
