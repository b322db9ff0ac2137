import { Network } from "../network/network.ts";
import type { Coefficients, NetworkSpec } from "../network/spec.ts";
import type { Random } from "../numerics/random.ts";
import type { Unpack } from "../simulation/checkpoint.ts";
import { COUNT } from "../simulation/counts.ts";
import type { Context, Simulation } from "../simulation/dynamics.ts";
import { Census, type Grouping } from "./census.ts";
import { type Course, Infections, type Progression } from "./infections.ts";
import { Outlook } from "./outlook.ts";
import { type Demography, People, UNDIAGNOSED } from "./people.ts";
import { Population, type Turnover } from "./population.ts";
import { type Indications, Prep, type PrepOptions } from "./prep.ts";
import { Positions } from "./roles.ts";
import { type Clinic, Testing, type TestingOptions } from "./testing.ts";
import { type Hosts, Transmission, type TransmissionOptions } from "./transmission.ts";

/** A model's values, in the terms of the shared parts. */
export interface AgentOptions {
  /** These two are read once, so they may depend only on values that no scenario can change. */
  demography: Demography;
  grouping: Grouping;
  /** It has the attribute `role`. */
  network: NetworkSpec;
  coefficients: Coefficients;
  course: Course;
  testing: TestingOptions;
  prep: PrepOptions;
  transmission: TransmissionOptions;
}

/**
 * The parts that every network model has, wired together. A model adds its own processes, and says in which order a
 * step runs them. All state lives in arrays from `people` and `network`, so a model writes no checkpoint code.
 */
export abstract class AgentSimulation<V> implements Simulation<V>, Turnover, Progression, Clinic, Indications, Hosts {
  readonly people: People;
  readonly census: Census;
  readonly population: Population;
  readonly network: Network;
  readonly infections: Infections;
  readonly testing: Testing;
  readonly prep: Prep;
  readonly transmission: Transmission;
  private readonly outlook: Outlook;
  protected readonly networkRandom: Random;
  protected isSurveyed: boolean;

  constructor(options: AgentOptions, context: Context) {
    const people = new People(options.demography);
    const census = new Census(people, options.grouping);
    const infections = new Infections(people, census, options.course, this);
    this.people = people;
    this.census = census;
    this.population = new Population(people, this);
    this.network = new Network(options.network, options.coefficients, people.capacity, people.records);
    this.infections = infections;
    this.testing = new Testing(people, census, infections, options.testing);
    this.prep = new Prep(people, census, this.testing, this, options.prep);
    const positions = new Positions(people, this.network.nodes.attributes.role);
    this.transmission = new Transmission({ people, census, infections, positions, hosts: this }, options.transmission);
    this.outlook = new Outlook(people, infections, this);
    this.networkRandom = people.stream("network");
    this.isSurveyed = context.isSurveyed === true;
  }

  /** Gives a newcomer their kind and network attributes, and resets the model's own arrays for them. */
  protected abstract describe(person: number): void;
  /** Translates values for the shared processes. */
  protected abstract optionsOf(values: V, context: Context): AgentOptions;
  /** Puts values in force in the model's own processes. It touches only the people whom a changed value concerns. */
  protected abstract configure(values: V): void;
  /** `stepOfYear` counts from 0. */
  protected abstract step(stepOfYear: number, row: Float64Array): void;
  abstract indicates(person: number): boolean;
  abstract isCircumcised(person: number): boolean;

  /** Makes the first people and their ties. `seed` gives some of them HIV, before the ties form. */
  found(context: Context, seed: (person: number) => void): this {
    this.people.reseed(context);
    this.population.found();
    for (const person of this.people.present.list()) seed(person);
    this.network.warmUp(this.networkRandom);
    return this;
  }

  /** A share of the first people have HIV, undiagnosed, acquired at any time since their entry and short of AIDS. */
  protected foundWithHiv(context: Context, prevalence: number, random: Random): this {
    const { people, infections } = this;
    return this.found(context, (person) => {
      if (!random.chance(prevalence)) return;
      const stepsHere = -people.stepsUntil(person, people.demography.entryAge);
      infections.infect(person, random.below(Math.min(stepsHere, infections.course.stepsToAids)));
    });
  }

  /** For a simulation just constructed with the values that were in force at the checkpoint. */
  restore(unpack: Unpack): this {
    unpack(this.checkpoint());
    this.people.resume();
    this.network.resume();
    return this;
  }

  checkpoint(): ArrayBufferView[] {
    return [...this.people.arrays(), ...this.network.arrays()];
  }

  apply(values: V, context: Context): void {
    this.isSurveyed = context.isSurveyed === true;
    this.people.reseed(context);
    this.change(values, context);
    this.prep.reassess();
    this.redraw();
  }

  change(values: V, context: Context): void {
    const options = this.optionsOf(values, context);
    this.network.configure(options.network, options.coefficients);
    this.infections.course = options.course;
    this.testing.configure(options.testing);
    this.transmission.configure(options.transmission);
    this.configure(values);
    this.prep.configure(options.prep);
  }

  advanceYear(row: Float64Array): void {
    this.census.openYear(row);
    for (let step = 0; step < this.people.demography.stepsPerYear; step++) {
      this.people.tick();
      this.step(step, row);
      this.census.advance();
    }
    this.census.closeYear();
    this.outlook.closeYear(row);
    row[COUNT.prepIndicated] = this.prep.flagged.size;
  }

  // A model extends any of the events below by overriding it and calling `super`.

  enter(person: number): void {
    this.describe(person);
    this.census.add(person);
    this.network.add(person, this.people.age(person));
    this.testing.enter(person);
  }

  leave(person: number): void {
    this.outlook.leave(person);
    this.census.remove(person);
    this.network.withdraw(person);
  }

  vacate(person: number): void {
    this.network.remove(person);
  }

  acquire(person: number): void {
    this.infections.infect(person);
    this.testing.acquire(person);
    this.prep.acquireOrLearnOfHiv(person);
  }

  testPositive(person: number): void {
    this.prep.acquireOrLearnOfHiv(person);
  }

  testNegative(person: number, _previousAt: number): void {
    this.prep.testNegative(person);
  }

  beginAids(_person: number): void {}

  die(person: number): void {
    this.population.remove(person);
  }

  isBeyondReach(person: number): boolean {
    return this.people.care[person] === UNDIAGNOSED && !this.testing.everTests(person);
  }

  relativeRisk(person: number): number {
    return this.prep.relativeRisk(person);
  }

  /** Draws memoryless waits again, from the new streams. */
  protected redraw(): void {
    this.testing.redraw();
  }

  /** One step of the persistent layers. */
  protected advanceNetwork(): void {
    this.network.advance(this.networkRandom, 1 / this.people.demography.stepsPerYear);
  }
}
