import type { RunRequestInput } from "../../../engine/contract/request.ts";
import { type Brief, type Client, createClient, type RunRequest, runAndWait, unwrap } from "../../client/index.ts";
import type { OnProgress } from "../terminal.ts";

/** A server, and the operator's key to it. */
export interface Operator {
  url: string;
  adminKey: string;
}

/** A brief before its requests have been run. */
export interface PlannedBrief {
  slug: string;
  title: string;
  requests: RunRequestInput[];
}

const clientOf = ({ url, adminKey }: Operator): Client => createClient({ baseUrl: url, key: adminKey });

/** Runs a brief's requests behind users' runs, and returns their ids. A run that was cut off is picked up again. */
export async function computeRuns(
  operator: Operator,
  { requests }: PlannedBrief,
  onProgress?: OnProgress,
): Promise<string[]> {
  const parts = requests.map(() => ({ done: 0, total: 1 }));
  const sum = (key: "done" | "total"): number => parts.reduce((total, part) => total + part[key], 0);
  const runs = await Promise.all(
    requests.map((request, index) =>
      runAndWait(clientOf(operator), request as RunRequest, {
        background: true,
        onProgress(progress): void {
          parts[index] = progress;
          onProgress?.({ done: sum("done"), total: sum("total") });
        },
      }),
    ),
  );
  return runs.map(({ id }) => id);
}

export function publishRuns(operator: Operator, { slug, title }: PlannedBrief, runIds: string[]): Promise<Brief> {
  return unwrap(clientOf(operator).PUT("/v1/briefs/{slug}", { params: { path: { slug } }, body: { title, runIds } }));
}

/** Runs a brief's requests, and publishes them as its newest edition. */
export async function publishBrief(operator: Operator, draft: PlannedBrief): Promise<Brief> {
  return publishRuns(operator, draft, await computeRuns(operator, draft));
}

/** For each published brief, a text that changes with every new edition. */
export async function listEditions(url: string): Promise<Record<string, string>> {
  const { briefs } = await unwrap(createClient({ baseUrl: url }).GET("/v1/briefs"));
  return Object.fromEntries(briefs.map(({ slug, edition, publishedAt }) => [slug, `${edition} ${publishedAt}`]));
}

/** Empty where the brief is not published. */
export async function newestRunIds(url: string, slug: string): Promise<string[]> {
  const { data } = await createClient({ baseUrl: url }).GET("/v1/briefs/{slug}", { params: { path: { slug } } });
  return data?.editions.at(-1)?.runIds ?? [];
}
