import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { byteLengthOf } from "../../engine/simulation/checkpoint.ts";
import { figure, heading, row } from "./report.ts";
import { timePair, timeWorkloads } from "./runtimes.ts";
import { atlantaUnderWay } from "./workloads.ts";

function table(title: string): void {
  heading(title);
  row("CPU time on one core", "Node", "workerd", "Target");
}

const show = (values: number[], unit: string, scale = 1): string[] =>
  values.map((value) => `${figure(value * scale)} ${unit}`);
const ratios = (over: number[], under: number[]): number[] => over.map((value, index) => value / under[index]);

async function week(): Promise<void> {
  table("One Atlanta week, 10,000 men, 40% PrEP, all outputs on");
  const [ours, reference] = await timePair("atlantaWeek", "referenceWeek");
  row("Averted", ...show(ours, "ms"));
  row("The reference loop", ...show(reference, "ms"));
  row("Ratio", ...show(ratios(ours, reference), "times"), "at most 2.3");
}

async function us(): Promise<void> {
  table("One US replicate, 125 years of days");
  row("Averted", ...show((await timeWorkloads("usReplicate"))[0], "s", 0.001), "at most 3 s");
}

async function fit(): Promise<void> {
  table("Fitting Atlanta's three layers");
  row("Averted", ...show((await timeWorkloads("atlantaFit"))[0], "s", 0.001), "at most 1 s");
}

async function nyc(): Promise<void> {
  table("New York, 1975 to 2030");
  const [ours] = await timeWorkloads("newYork");
  row("Averted", ...show(ours, "ms"));
  const { status, stdout } = spawnSync("Rscript", [join(import.meta.dirname, "desolve-baseline.R")], {
    encoding: "utf8",
  });
  if (status !== 0) return row("The deSolve baseline needs R and its package deSolve.");
  const baseline = ours.map(() => Number(stdout));
  row("The deSolve baseline, in R", ...show(baseline, "ms"));
  row("Ratio", ...show(ratios(baseline, ours), "times"), "at least 30");
}

async function melding(): Promise<void> {
  table("Lima's Bayesian melding, 10,000 draws");
  row("Averted", ...show((await timeWorkloads("limaMelding"))[0], "s", 0.001), "at most 8 s");
}

async function scale(): Promise<void> {
  table("An Atlanta week of 100,000 men beside one of 10,000");
  const [large, small] = await timePair("atlantaWeekLarge", "atlantaWeek");
  const [read] = await timeWorkloads("dependentRead");
  row("100,000 men", ...show(large, "ms"));
  row("10,000 men", ...show(small, "ms"));
  row("Ratio", ...show(ratios(large, small), "times"), "at most 12");
  row("One read at random from 16 MB", ...show(read, "ns", 1e6));
  const before = liveBytes();
  const simulation = atlantaUnderWay(100_000);
  const bytes = liveBytes() - before;
  row("Memory of 100,000 men", ...show([bytes], "MB", 1e-6), "", "under 40 MB");
  row("Their checkpoint", ...show([byteLengthOf(simulation.checkpoint())], "MB", 1e-6));
}

function liveBytes(): number {
  // Buffers are freed a collection after the objects that hold them.
  for (let pass = 0; pass < 2; pass++) (gc as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export const ENGINE_PARTS: Record<string, () => Promise<void>> = { week, us, fit, nyc, melding, scale };
