import type { OptimizeRequest } from "../../contract/request.ts";
import type { LeverOption } from "../../models/model.ts";
import { clamp } from "../../numerics/math.ts";
import { differences } from "../../parameters/check.ts";
import type { Value, Values } from "../../parameters/declare.ts";
import type { Setting } from "../setting.ts";

/** Each lever's position: from 0 to 1 along a range, or the index of a choice. All zeros is today's care. */
export type Position = readonly number[];

type Lever = { name: string } & ({ from: number; to: number; isWhole: boolean } | { choices: readonly Value[] });

const MOST_LEVELS = 11;

/** The value in force, then the choices that a plan may move to. */
function choicesFrom(inForce: Value, { choices, isOrdered }: Extract<LeverOption, { choices: unknown }>): Value[] {
  const others = choices.filter((choice) => String(choice) !== String(inForce));
  if (!isOrdered) return [inForce, ...others];
  const rank = (value: Value): number =>
    typeof value === "number" ? value * Math.sign(Number(choices[1]) - Number(choices[0])) : choices.indexOf(value);
  return [inForce, ...others.filter((choice) => rank(choice) > rank(inForce))];
}

/** The plans that a request lets the optimizer choose among. */
export class Levers {
  readonly names: readonly string[];
  /** The indexes of the levers that are ranges with room to move. */
  readonly ranges: readonly number[];
  /** No lever moved: the request's fixed changes alone. */
  readonly start: Position;
  readonly fullest: Position;
  /** Whether a plan can take a service from some people, as a narrower choice of who is eligible does. */
  readonly canWithdraw: boolean;
  private readonly levers: readonly Lever[];
  private readonly setting: Setting;
  private readonly fixed: Values;
  private readonly hasFixedChanges: boolean;

  /** `today` states the care in force in the levers' terms, where the values in force do not. */
  constructor(setting: Setting, request: Pick<OptimizeRequest, "levers" | "changes">, today: Values = {}) {
    const { model, inForce } = setting;
    this.setting = setting;
    this.names = request.levers;
    this.fixed = { ...model.levers.changes, ...today, ...request.changes } as Values;
    this.levers = request.levers.map((name) => {
      const option = model.levers.options[name];
      const value = today[name] ?? inForce[name];
      if ("choices" in option) return { name, choices: choicesFrom(value, option) };
      const from = Math.max(value as number, option.min);
      return { name, from, to: Math.max(from, option.max), isWhole: model.parameters[name].kind === "integer" };
    });
    this.ranges = this.levers.flatMap((lever, index) => ("to" in lever && lever.to > lever.from ? [index] : []));
    this.start = this.levers.map(() => 0);
    this.fullest = this.levers.map((_, index) => this.stops(index, 2).at(-1) ?? 0);
    this.hasFixedChanges = Object.keys(request.changes).length > 0;
    this.canWithdraw = request.levers.some((name) => {
      const option = model.levers.options[name];
      return "choices" in option && !option.isOrdered;
    });
  }

  /** How many levels each range can have in a grid of about this many points. */
  levelsWithin(points: number): number {
    let levels = MOST_LEVELS;
    while (levels > 2 && this.gridSize(levels) > points) levels--;
    return levels;
  }

  gridSize(levels: number): number {
    return this.levers.reduce((count, _, index) => count * this.stops(index, levels).length, 1);
  }

  grid(levels: number): Position[] {
    return this.levers.reduce<Position[]>(
      (positions, _, index) =>
        positions.flatMap((position) => this.stops(index, levels).map((stop) => [...position, stop])),
      [[]],
    );
  }

  canMove(index: number): boolean {
    return this.fullest[index] > 0;
  }

  /** Why the model refuses every move of one lever, with the rest at their start; undefined if it allows one. */
  objectionTo(index: number): string | undefined {
    const stops = this.stops(index, 2).slice(1);
    const reasons = stops.map((stop) => this.objectionAt(this.start.with(index, stop)));
    return reasons.every(Boolean) ? reasons[0] : undefined;
  }

  changesAt(position: Position): Values {
    const { model, inForce } = this.setting;
    if (!this.hasFixedChanges && position.every((stop) => stop === 0)) return {};
    const values = this.levers.map((lever, index) => {
      if ("choices" in lever) return [lever.name, lever.choices[position[index]]];
      const { name, from, to, isWhole } = lever;
      const value = clamp(+(from + position[index] * (to - from)).toPrecision(10), from, to);
      return [name, position[index] === 0 ? from : isWhole ? Math.round(value) : value];
    });
    return differences(model.parameters, { ...this.fixed, ...Object.fromEntries(values) }, inForce);
  }

  objectionAt(position: Position): string | undefined {
    const { model, inForce } = this.setting;
    return model.check({ ...inForce, ...this.changesAt(position) })[0]?.detail;
  }

  private stops(index: number, levels: number): number[] {
    const lever = this.levers[index];
    if ("choices" in lever) return lever.choices.map((_, choice) => choice);
    return this.ranges.includes(index) ? Array.from({ length: levels }, (_, level) => level / (levels - 1)) : [0];
  }
}

/** A position with one range moved, kept within its ends. */
export const moved = (position: Position, range: number, to: number): Position => position.with(range, clamp(to, 0, 1));
