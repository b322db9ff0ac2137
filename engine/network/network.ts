import type { Random } from "../numerics/random.ts";
import { Formation } from "./formation.ts";
import { Nodes } from "./nodes.ts";
import { Pairs } from "./pairs.ts";
import type { PersonList } from "./person-set.ts";
import { Pools } from "./pools.ts";
import type { Records } from "./records.ts";
import type { Coefficients, LayerSpec, NetworkSpec } from "./spec.ts";
import { Gauge } from "./statistics.ts";
import { TieRecords } from "./tie-records.ts";
import { type TieListener, Ties } from "./ties.ts";

/** Empty layers have reached their equilibrium after so many of their mean durations. */
const WARM_UP_DURATIONS = 5;

/** One kind of partnership: a separable temporal ERGM if it persists, else a cross-sectional ERGM. */
export class Layer {
  spec: LayerSpec;
  readonly formation: Formation;
  /** Null for a layer of contacts. */
  readonly ties: Ties | null;
  /** The contacts that were last drawn. */
  readonly contacts = new Pairs();
  /** One for each term. */
  readonly gauges: readonly Gauge[];

  constructor(network: NetworkSpec, index: number, nodes: Nodes, pools: Pools, records: TieRecords) {
    const spec = network.layers[index];
    this.spec = spec;
    this.formation = new Formation(spec, nodes, pools);
    this.ties = spec.persistence && new Ties(nodes, records, index, spec.name, spec.persistence.maxDegree);
    this.ties?.lookahead.include(nodes.degrees, nodes.birthTicks, pools.mixClassOf);
    this.gauges = spec.terms.map((term) => new Gauge(term, spec, nodes, network.attributes));
  }

  configure(spec: LayerSpec, coefficients: readonly number[]): void {
    this.spec = spec;
    this.formation.configure(spec, coefficients);
  }
}

/** Layers of partnerships among people who come, age and go. */
export class Network {
  readonly nodes: Nodes;
  readonly layers: readonly Layer[];
  readonly pools: Pools;
  readonly records: TieRecords;

  /** The ties are kept in the `shared` records, if there are any. */
  constructor(spec: NetworkSpec, coefficients: Coefficients, capacity: number, shared?: Records) {
    this.nodes = new Nodes(spec, capacity);
    this.pools = new Pools(spec, this.nodes);
    this.records = new TieRecords(spec, capacity, shared);
    this.layers = spec.layers.map((_, index) => new Layer(spec, index, this.nodes, this.pools, this.records));
    this.configure(spec, coefficients);
  }

  /** Puts new durations and coefficients in force. The layers, their terms and their degree caps stay. */
  configure(spec: NetworkSpec, coefficients: Coefficients): void {
    for (const [index, layer] of this.layers.entries()) layer.configure(spec.layers[index], coefficients[index]);
  }

  /** The ties of a persistent layer. */
  ties(layer: number): Ties {
    const { ties, spec } = this.layers[layer];
    if (ties) return ties;
    throw new Error(`The layer "${spec.name}" does not persist.`);
  }

  /** Brings in a person whose attributes are already written in `nodes.attributes`. */
  add(person: number, age: number): void {
    this.nodes.add(person, age);
    this.update(person);
  }

  /** To be called when a person's attributes have changed. */
  update(person: number): void {
    this.pools.file(person);
  }

  listen(listener: TieListener): void {
    for (const { ties } of this.layers) if (ties) ties.listener = listener;
  }

  /** Ends a person's ties, and lets them form no more. They stay in the pools, so that nobody else's position changes. */
  withdraw(person: number): void {
    if (this.nodes.degrees[person] === this.nodes.withdrawn) return;
    for (const { ties } of this.layers) ties?.release(person);
    this.nodes.withdraw(person);
  }

  remove(person: number): void {
    this.withdraw(person);
    this.pools.remove(person);
  }

  /**
   * One step of the persistent layers, in which everyone ages by `years`. Formation sees the ties that are about to
   * end, and a new tie lasts at least this step: the two processes are separable.
   */
  advance(random: Random, years: number): void {
    this.nodes.pass(0, years);
    for (const { formation, ties, spec } of this.layers) {
      if (!(ties && spec.persistence)) continue;
      ties.lookahead.scan(formation.candidatesPerPerson());
      ties.chooseEndings(random.bits(), spec.persistence.durationSteps);
      formation.draw(random.bits(), 1, ties);
      ties.dissolve();
    }
    this.nodes.pass(1, 0);
  }

  /** Draws a step's contacts in a layer that does not persist, or a random `share` of them, or of a `few` people's. */
  drawContacts(layer: number, random: Random, share = 1, few?: PersonList): Pairs {
    const { formation, ties, contacts, spec } = this.layers[layer];
    if (ties) throw new Error(`The layer "${spec.name}" persists.`);
    contacts.count = 0;
    if (few) formation.drawFor(few, random.bits(), share, contacts);
    else formation.draw(random.bits(), share, contacts);
    return contacts;
  }

  /** A layer's ongoing ties, or a fresh step's contacts. */
  pairs(layer: number, random: Random): Pairs {
    return this.layers[layer].ties?.list() ?? this.drawContacts(layer, random);
  }

  /** The longest mean duration of any layer, and 1 if none persists. */
  memorySteps(): number {
    return Math.max(1, ...this.layers.map(({ spec }) => spec.persistence?.durationSteps ?? 1));
  }

  /** Fills empty layers to their equilibrium, with nobody aging, in steps that lead up to the present one. */
  warmUp(random: Random): void {
    const steps = Math.ceil(WARM_UP_DURATIONS * this.memorySteps());
    this.nodes.pass(-steps, 0);
    for (let step = 0; step < steps; step++) this.advance(random, 0);
    for (const { ties } of this.layers) ties?.takeDuration();
  }

  /** To be called once the arrays have been filled from a checkpoint. */
  resume(): void {
    this.nodes.resume();
    this.pools.moves++;
  }

  /** Its state for a checkpoint, apart from the shared records, which their owner keeps. */
  arrays(): ArrayBufferView[] {
    const ofLayers = this.layers.flatMap(({ ties }) => ties?.arrays() ?? []);
    return [...this.nodes.arrays(), ...this.pools.arrays(), ...ofLayers];
  }
}
