/** Input past any of these is refused at once. */
export const LIMITS = {
  jsonBytes: 1_000_000,
  jsonDepth: 16,
  /** In one list or object. */
  jsonItems: 5_000,
  jsonValues: 30_000,
  jsonNameLength: 1_000,
  datasetBytes: 20_000_000,
  /** What a workbook unpacks to. */
  workbookBytes: 80_000_000,
  scenarios: 100,
  sweepPoints: 400,
  years: 100,
  replicates: 1_000,
  armReplicateYears: 500_000,
  agents: 200_000,
  workMs: 2 * 60 * 60 * 1000,
  observations: 2_000,
  nameLength: 200,
} as const;

/** A body can hold tens of thousands of faults, and nobody reads past these. */
export const MOST_FAULTS = 200;
