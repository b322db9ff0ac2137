import type { OptimizeRequest } from "../../contract/request.ts";
import { canonicalJson } from "../../parameters/canonical-json.ts";
import type { Values } from "../../parameters/declare.ts";
import type { Job } from "../job.ts";
import { figureOf, type Pairing, type Reading, readingOf, summarizeArm } from "../outcomes.ts";
import { runBatches } from "../rounds.ts";
import type { Setting } from "../setting.ts";
import type { Levers, Position } from "./levers.ts";

/** A plan that has been simulated. `cost` is its program cost, `effect` its impact. */
export interface Option {
  position: Position;
  changes: Values;
  cost: number;
  effect: number;
}

export const impactMeasure = (request: OptimizeRequest): NonNullable<OptimizeRequest["target"]>["outcome"] =>
  request.target?.outcome ?? request.objective;

/** Simulates plans on one set of replicates, each once, and remembers them. The first asked for must be the levers' start. */
export class Trials {
  readonly levers: Levers;
  /** The start comes first. */
  readonly options: Option[] = [];
  private readonly setting: Setting<OptimizeRequest>;
  private readonly replicates: readonly number[];
  private readonly known = new Map<string, Option>();
  private baseline: Reading[] | undefined;

  constructor(setting: Setting<OptimizeRequest>, levers: Levers, replicates: readonly number[]) {
    this.setting = setting;
    this.levers = levers;
    this.replicates = replicates;
  }

  /** The option at each position; undefined where the model refuses it, or it would cut services. */
  *at(positions: readonly Position[]): Job<(Option | undefined)[]> {
    const { model, inForce, request } = this.setting;
    const wanted = positions.map((position) => {
      const changes = this.levers.changesAt(position);
      return { position, changes, key: canonicalJson(changes) };
    });
    const fresh = [...new Map(wanted.map((plan) => [plan.key, plan])).values()].filter(
      ({ key, changes }) => !this.known.has(key) && model.check({ ...inForce, ...changes }).length === 0,
    );
    yield* this.simulate(fresh, (pairing, { key, position, changes }) => {
      const summary = summarizeArm(this.setting, pairing);
      const [cost, effect] = ["programCost", impactMeasure(request)].map((name) => figureOf(summary, name) ?? 0);
      if (this.levers.canWithdraw && cost < this.options[0]?.cost) return;
      // Changes such as a product do nothing until a lever moves, and a plan that does nothing shows none.
      const option = { position, changes: cost === 0 && effect === 0 ? {} : changes, cost, effect };
      this.known.set(key, option);
      this.options.push(option);
    });
    return wanted.map(({ key }) => this.known.get(key));
  }

  /** One plan's replicates beside the baseline's. */
  *pair(changes: Values): Job<Pairing> {
    const pairings: Pairing[] = [];
    yield* this.simulate([{ changes }], (pairing) => pairings.push(pairing));
    return pairings[0];
  }

  private *simulate<Arm extends { changes: Values }>(
    arms: readonly Arm[],
    finish: (pairing: Pairing, arm: Arm) => void,
  ): Job<void> {
    const first = this.baseline ? [] : [{ changes: {} }];
    yield* runBatches(
      this.setting,
      [...first, ...arms].map(({ changes }) => ({ changes, replicates: this.replicates })),
      (replicate, earlier?: Reading) => readingOf(this.setting, replicate, earlier),
      (readings, index) => {
        const arm = arms[index - first.length];
        this.baseline ??= readings;
        if (arm) finish({ arm: readings, baseline: this.baseline, changes: arm.changes }, arm);
      },
    );
  }
}
