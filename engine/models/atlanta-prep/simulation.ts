import { type AgentOptions, AgentSimulation } from "../../agents/agent-simulation.ts";
import type { Trait } from "../../agents/dice.ts";
import type { TieListener, Ties } from "../../network/ties.ts";
import { START_COST_YEARS } from "../../network/work.ts";
import { diagnosticsOffset } from "../../simulation/counts.ts";
import type { Context, Dynamics } from "../../simulation/dynamics.ts";
import { refitCostMs } from "./coefficients.ts";
import { Survey } from "./diagnostics.ts";
import { CASUAL, MAIN, ONE_TIME, roleShares, STEPS_PER_YEAR } from "./layers.ts";
import { agentOptions, groups } from "./options.ts";
import type { AtlantaValues } from "./parameters/index.ts";
import { QUINTILES } from "./parameters/network.ts";
import { RiskHistory } from "./risk-history.ts";
import { Couples } from "./sex.ts";
import { Treatment } from "./treatment.ts";
import { yearCostMs } from "./work.ts";

class AtlantaSimulation extends AgentSimulation<AtlantaValues> implements TieListener {
  private values: AtlantaValues;
  private readonly main: Ties;
  private readonly casual: Ties;
  private readonly treatment: Treatment;
  private readonly couples: Couples;
  private readonly history: RiskHistory;
  private readonly survey: Survey;
  private readonly traits: Readonly<Record<"role" | "activity" | "circumcision" | "ccr5", Trait>>;
  private readonly roleShares: readonly number[];
  /** Indications are not worked out before the burn-in's last year, since no result shows the earlier ones. */
  private readonly lastUnaskedWeek: number;

  constructor(values: AtlantaValues, context: Context) {
    super(agentOptions(values, context), context);
    const { people } = this;
    this.values = values;
    this.main = this.network.ties(MAIN);
    this.casual = this.network.ties(CASUAL);
    this.treatment = new Treatment(this, values);
    this.couples = new Couples(people, this.casual, values);
    this.history = new RiskHistory(this, this.couples, values);
    this.survey = new Survey(people, this.network);
    this.traits = {
      role: people.trait("role"),
      activity: people.trait("activity"),
      circumcision: people.trait("circumcision"),
      ccr5: people.trait("CCR5"),
    };
    this.roleShares = roleShares(values);
    this.lastUnaskedWeek = (values["simulation.burnInYears"] - 1) * STEPS_PER_YEAR;
    this.network.listen(this);
    // A test asks about past ties, and about one-time contacts, whose rate depends on these arrays.
    const { nodes, pools } = this.network;
    this.testing.lookahead.include(
      this.history,
      nodes.degrees,
      nodes.birthTicks,
      pools.classOf,
      pools.mixClassOf,
      this.couples.habits,
    );
  }

  seed(context: Context): this {
    return this.foundWithHiv(context, this.values["population.seedPrevalence"], context.stream("seeding"));
  }

  override advanceYear(row: Float64Array): void {
    super.advanceYear(row);
    row.set(this.survey.report(this.isSurveyed), diagnosticsOffset(groups.length));
  }

  protected step(): void {
    this.population.advance();
    this.testing.advance(this);
    this.treatment.advance();
    this.prep.advance();
    this.infections.advance();
    this.advanceNetwork();
    this.transmit();
  }

  /** One-time contacts are drawn only for the men who could pass on HIV this week. */
  private transmit(): void {
    const { transmission, couples } = this;
    const [main, casual, oneTime] = couples.sex;
    const sources = transmission.drawSources(Math.max(main.mostActs, casual.mostActs, oneTime.mostActs));
    transmission.through(this.main.listOf(sources), main);
    transmission.through(this.casual.listOf(sources), casual);
    transmission.through(
      couples.meetOnce(this.network.drawContacts(ONE_TIME, this.networkRandom, 1, sources)),
      oneTime,
    );
  }

  protected describe(man: number): void {
    const { role, quintile } = this.network.nodes.attributes;
    role[man] = this.traits.role.classOf(man, this.roleShares);
    quintile[man] = this.traits.activity.of(man) * QUINTILES.length;
    this.couples.assignHabit(man);
    this.history.enter(man);
  }

  protected optionsOf(values: AtlantaValues, context: Context): AgentOptions {
    return agentOptions(values, context);
  }

  protected configure(values: AtlantaValues): void {
    this.values = values;
    this.treatment.configure(values);
    this.couples.configure(values);
    const isNewGuideline = this.history.configure(values);
    if (isNewGuideline) this.prep.reassess();
  }

  protected override redraw(): void {
    super.redraw();
    this.treatment.redraw();
  }

  formTie(layer: number, one: number, other: number): number {
    return this.couples.meet(layer, one, other);
  }

  endTie(layer: number, one: number, other: number, flags: number, since: number): void {
    this.history.log.add(layer, one, other, flags, since);
  }

  override testPositive(man: number): void {
    super.testPositive(man);
    this.treatment.refer(man);
    this.couples.discloseToPartners(man, this.main);
    this.couples.discloseToPartners(man, this.casual);
  }

  override testNegative(man: number, previousAt: number): void {
    this.history.noteTest(man, previousAt);
    super.testNegative(man, previousAt);
  }

  override relativeRisk(man: number): number {
    const { values } = this;
    const draw = this.traits.ccr5.of(man) - values["ccr5.homozygousShare"];
    if (draw < 0) return 0;
    const genes = draw < values["ccr5.heterozygousShare"] ? 1 - values["ccr5.heterozygousEfficacy"] : 1;
    return genes * super.relativeRisk(man);
  }

  indicates(man: number): boolean {
    return this.people.now > this.lastUnaskedWeek && this.history.indicates(man);
  }

  isCircumcised(man: number): boolean {
    return this.traits.circumcision.of(man) < this.values["circumcision.share"];
  }
}

export const dynamics: Dynamics<AtlantaValues> = {
  historyYears: (setting) => setting["simulation.burnInYears"],
  yearCostMs,
  startCostMs: (setting) => START_COST_YEARS * yearCostMs(setting),
  deriveCostMs: refitCostMs,
  start: (setting, context) => new AtlantaSimulation(setting, context).seed(context),
  restore: (unpack, values, context) => new AtlantaSimulation(values, context).restore(unpack),
};
