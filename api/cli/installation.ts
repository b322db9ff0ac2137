import type { PlannedBrief } from "./briefs/publish.ts";

/** What differs between a checkout, which builds from source, and the package, which comes built. */
export interface Installation {
  /** The briefs that a server publishes by itself, in this order. */
  briefs: readonly PlannedBrief[];
  /** Whether `PACKED` has a database with those briefs, for a new data folder to start from. */
  isPacked: boolean;
  /** Builds the Worker's bundle, unless it is up to date. */
  buildWorker(): Promise<void>;
  /** The folder of a site that can be had within seconds. It may lack the briefs' static pages. */
  firstSite(url: string, data: string): Promise<string>;
  /** The folder of the whole site for the server at `url`. Both sites are built for `PACKED_ORIGIN`. */
  finalSite(url: string, data: string): Promise<string>;
}
