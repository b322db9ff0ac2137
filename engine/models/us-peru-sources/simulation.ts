import { type AgentOptions, AgentSimulation } from "../../agents/agent-simulation.ts";
import { UNDIAGNOSED } from "../../agents/people.ts";
import { START_COST_YEARS } from "../../network/work.ts";
import type { Random } from "../../numerics/random.ts";
import { diagnosticsOffset } from "../../simulation/counts.ts";
import type { Context, Dynamics } from "../../simulation/dynamics.ts";
import { prepOptions } from "../shared/agent-prep.ts";
import { Circumcision, circumcisionOf } from "./circumcision.ts";
import { coefficientsOf, refitCostMs } from "./coefficients.ts";
import { courseOf, transmissionOf } from "./course.ts";
import { demographyOf, GROUPS, groupingOf, raceShares, roleShares } from "./demography.ts";
import { DIAGNOSTICS, type Survey } from "./diagnostics.ts";
import { CASUAL, MAIN, networkSpec } from "./layers.ts";
import type { SourcesValues } from "./parameters/index.ts";
import { QUINTILES } from "./parameters/partnerships.ts";
import { CasualSex, MainSex } from "./sex.ts";
import { Treatment, treatmentOf } from "./treatment.ts";
import { yearCostMs } from "./work.ts";

/** Days of casual contacts that each year's diagnostics draw. */
const SURVEY_DAYS = 5;

const optionsOf = (values: SourcesValues, context: Context): AgentOptions => ({
  demography: demographyOf(values),
  grouping: groupingOf(values),
  network: networkSpec(values),
  coefficients: coefficientsOf(values, context),
  course: courseOf(values),
  testing: {
    memoryless: true,
    intervalSteps: values["testing.intervalDays"],
    prepIntervalSteps: values["prep.testIntervalDays"],
    windowSteps: values["testing.windowDays"],
    neverShare: 0,
  },
  prep: prepOptions(values, "at-test", 1),
  transmission: transmissionOf(values),
});

class SourcesSimulation extends AgentSimulation<SourcesValues> {
  private values: SourcesValues;
  private mainSex: MainSex;
  private casualSex: CasualSex;
  private readonly circumcision: Circumcision;
  private readonly treatment: Treatment;
  private readonly casualRandom: Random;
  private readonly surveyRandom: Random;
  private readonly traits = {
    race: this.people.trait("race"),
    role: this.people.trait("role"),
    activity: this.people.trait("activity"),
  };

  constructor(values: SourcesValues, context: Context) {
    super(optionsOf(values, context), context);
    const { people } = this;
    this.values = values;
    this.mainSex = new MainSex(people, values);
    this.casualSex = new CasualSex(people, values);
    this.circumcision = new Circumcision(people, this.census, circumcisionOf(values));
    this.treatment = new Treatment(people, this.census, this.infections, treatmentOf(values));
    this.casualRandom = people.stream("casual contacts");
    this.surveyRandom = people.stream("diagnostics");
  }

  seed(context: Context): this {
    return this.foundWithHiv(context, this.values["population.seedPrevalence"], context.stream("seed"));
  }

  override advanceYear(row: Float64Array): void {
    super.advanceYear(row);
    const mainDurationDays = this.network.ties(MAIN).takeDuration();
    const survey = this.isSurveyed ? this.survey(mainDurationDays) : null;
    row.set(
      DIAGNOSTICS.map(({ measure }) => (survey ? measure(survey) : Number.NaN)),
      diagnosticsOffset(GROUPS.length),
    );
  }

  override testPositive(man: number): void {
    super.testPositive(man);
    this.network.nodes.attributes.diagnosed[man] = 1;
    this.network.update(man);
    this.treatment.plan(man);
  }

  indicates(man: number): boolean {
    const { values, network, people } = this;
    if (QUINTILES[network.nodes.attributes.activity[man]] >= values["prep.lowestQuintile"]) return true;
    if (!values["prep.forPartners"]) return false;
    const ties = network.ties(MAIN);
    for (let slot = 0; slot < ties.degrees[man]; slot++) {
      const partner = ties.partnerAt(man, slot);
      if (people.care[partner] !== UNDIAGNOSED && this.mainSex.disclose(man, partner)) return true;
    }
    return false;
  }

  override isBeyondReach(man: number): boolean {
    return this.treatment.neverReaches(man);
  }

  isCircumcised(man: number): boolean {
    return this.circumcision.covers(man);
  }

  protected step(dayOfYear: number): void {
    if (dayOfYear === 0) this.circumcision.offerToAll();
    this.population.advance();
    this.testing.advance(this);
    this.treatment.advance();
    this.prep.advance();
    this.infections.advance();
    this.advanceNetwork();
    this.transmit();
  }

  /** Casual contacts are drawn only for the men who could pass on HIV today. */
  private transmit(): void {
    const { transmission, network, mainSex, casualSex } = this;
    const sources = transmission.drawSources(Math.max(mainSex.mostActs, casualSex.mostActs));
    transmission.through(network.ties(MAIN).listOf(sources), mainSex);
    transmission.through(network.drawContacts(CASUAL, this.casualRandom, casualSex.frequency, sources), casualSex);
  }

  protected describe(man: number): void {
    const { values, traits } = this;
    const { attributes } = this.network.nodes;
    const race = traits.race.classOf(man, raceShares(values));
    this.people.kinds[man] = race;
    attributes.race[man] = race;
    attributes.role[man] = traits.role.classOf(man, roleShares(values)[race]);
    attributes.activity[man] = traits.activity.of(man) * QUINTILES.length;
    attributes.diagnosed[man] = 0;
    this.circumcision.enter(man);
  }

  protected optionsOf(values: SourcesValues, context: Context): AgentOptions {
    return optionsOf(values, context);
  }

  protected configure(values: SourcesValues): void {
    const guideline = ["prep.lowestQuintile", "prep.forPartners"] as const;
    const isNewGuideline = guideline.some((name) => values[name] !== this.values[name]);
    this.values = values;
    this.mainSex = new MainSex(this.people, values);
    this.casualSex = new CasualSex(this.people, values);
    this.circumcision.options = circumcisionOf(values);
    this.treatment.configure(treatmentOf(values));
    if (isNewGuideline) this.prep.reassess();
  }

  private survey(mainDurationDays: number): Survey {
    const { network, casualSex } = this;
    const main = network.ties(MAIN);
    const mainPairs = main.list();
    const casual = network.drawContacts(CASUAL, this.surveyRandom, SURVEY_DAYS * casualSex.frequency);
    const mainActs = this.mainSex.acts(mainPairs);
    return {
      men: this.people.present.list(),
      nodes: network.nodes,
      mainDegrees: main.degrees,
      mainDurationDays,
      pairs: { main: mainPairs, casual },
      casualDays: SURVEY_DAYS,
      mainActsShare: mainActs / (mainActs + casualSex.acts(casual) / SURVEY_DAYS),
    };
  }
}

export const dynamics: Dynamics<SourcesValues> = {
  historyYears: (values) => values["simulation.burnInYears"],
  yearCostMs,
  startCostMs: (values) => START_COST_YEARS * yearCostMs(values),
  deriveCostMs: refitCostMs,
  start: (values, context) => new SourcesSimulation(values, context).seed(context),
  restore: (unpack, values, context) => new SourcesSimulation(values, context).restore(unpack),
};
