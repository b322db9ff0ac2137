import { beforeAll, describe, expect, test } from "vitest";
import { NO_HIV } from "../../../../engine/agents/people.ts";
import { RECORD } from "../../../../engine/agents/record-widths.ts";
import { atlantaPrep } from "../../../../engine/models/atlanta-prep/index.ts";
import {
  conditionsFor,
  conditionsMet,
  joined,
  MAN_ALONE,
  PARTNER_ALONE,
  PARTNER_UNTESTED,
  WITHOUT_CONDOM,
} from "../../../../engine/models/atlanta-prep/indications.ts";
import { CASUAL, MAIN, ONE_TIME } from "../../../../engine/models/atlanta-prep/layers.ts";
import { parameters } from "../../../../engine/models/atlanta-prep/parameters/index.ts";
import { DIAGNOSED, DISCLOSED, Sex } from "../../../../engine/models/atlanta-prep/sex.ts";
import { presetValues } from "../../../../engine/models/presets.ts";
import { Random } from "../../../../engine/numerics/random.ts";
import { defaultsOf } from "../../../../engine/parameters/declare.ts";
import { rowWidth } from "../../../../engine/simulation/trajectory.ts";

const DEFAULTS = defaultsOf(parameters);
const KNOWN = DIAGNOSED | DISCLOSED;
const INDICATIONS = ["1a", "1b", "2a", "2b", "3a", "3b"];

/** Each man's conditions in a week, from all its pairs. `sexOf` gives null, 0 or `WITHOUT_CONDOM`. */
function conditionsInWeek(men, pairs, sexOf, isUntested) {
  const partners = new Uint8Array(men);
  for (const [, one, other] of pairs) for (const man of [one, other]) partners[man]++;
  const met = new Uint8Array(men);
  for (const [layer, one, other, flags = 0] of pairs) {
    const sex = sexOf(layer, flags);
    if (sex === null) continue;
    for (const man of [one, other]) {
      const partner = one + other - man;
      const alone = (partners[man] === 1 ? MAN_ALONE : 0) | (partners[partner] === 1 ? PARTNER_ALONE : 0);
      met[man] = joined(
        met[man],
        conditionsMet(layer, flags, sex | alone | (isUntested(partner) ? PARTNER_UNTESTED : 0)),
      );
    }
  }
  return met;
}

/** Man 0's indications after one week in which every pair has sex. Only `untested` have no recent test. */
function indicationsAfter(pairs, { condoms = 0, untested = [], meaning = "outside-monogamy" } = {}) {
  const [met] = conditionsInWeek(
    3,
    pairs,
    () => (condoms ? 0 : WITHOUT_CONDOM),
    (man) => untested.includes(man),
  );
  const valuesFor = (indication) => ({ "prep.indications": [indication], "prep.indication2a": meaning });
  return INDICATIONS.filter((indication) => met & conditionsFor(valuesFor(indication))).join(" ");
}

// From section 9.1 of the appendix. A pair is its layer, its two men and its flags.
const twoPartners = { meaning: "two-partners" };
// biome-ignore format: a case to a line
test.each([
  ["a faithful, tested main partner", [[MAIN, 0, 1]], { untested: [0] }, ""],
  ["a faithful, untested main partner", [[MAIN, 1, 0]], { untested: [1] }, "1a 1b"],
  ["the same, with condoms", [[MAIN, 0, 1]], { untested: [1], condoms: 1 }, ""],
  ["an untested main partner who has another", [[MAIN, 0, 1], [CASUAL, 1, 2]], { untested: [1] }, "1b 2a"],
  ["an untested main partner and a one-time contact", [[MAIN, 0, 1], [ONE_TIME, 2, 0]], { untested: [1] }, "2a 2b"],
  ["one faithful casual partner", [[CASUAL, 0, 1]], {}, "2b"],
  ["a main partner who hides his diagnosis", [[MAIN, 0, 1, DIAGNOSED]], { untested: [1] }, ""],
  ["a main partner who has disclosed", [[MAIN, 0, 1, KNOWN]], {}, "3a 3b"],
  ["a casual partner who has disclosed, with condoms", [[CASUAL, 1, 0, KNOWN]], { condoms: 1 }, "3a"],
  ["a one-time partner who discloses", [[ONE_TIME, 0, 1, KNOWN]], {}, "2a 2b"],
  ["as in the archived runs, a main partner who has another", [[MAIN, 0, 1], [CASUAL, 1, 2]], twoPartners, ""],
  ["as in the archived runs, two partners", [[MAIN, 0, 1], [CASUAL, 2, 0]], twoPartners, "2a 2b"],
])("indications with %s", (_, pairs, options, expected) => {
  expect(indicationsAfter(pairs, options)).toBe(expected);
});

describe.each(["published", "appendix"])("%s: asking a man agrees with recording every pair in every week", (id) => {
  const preset = atlantaPrep.presets.find((each) => each.id === id);
  const values = { ...presetValues(atlantaPrep, preset), "simulation.agents": 30_000, "simulation.burnInYears": 1 };
  const context = { stream: (process) => new Random(process) };
  const simulation = atlantaPrep.dynamics.start(values, context);
  const { people, network, couples, testing, transmit } = simulation;
  const random = new Random("record");
  const weeks = [];

  function record() {
    const pairs = [MAIN, CASUAL, ONE_TIME].flatMap((layer) => {
      const drawn = network.pairs(layer, random);
      const { ones, others, flags, count } = layer === ONE_TIME ? couples.meetOnce(drawn) : drawn;
      return Array.from({ length: count }, (_, pair) => [layer, ones[pair], others[pair], flags[pair]]);
    });
    const sexOf = (layer, flags) => {
      const draw = random.uniform();
      const { condomlessChances, anyActChance } = couples.sex[layer];
      return draw < condomlessChances[flags] ? WITHOUT_CONDOM : draw < anyActChance ? 0 : null;
    };
    const isUntested = (man) => 7 * (people.now - testing.lastNegativeAt[man * RECORD]) > 180;
    weeks.unshift(conditionsInWeek(people.capacity, pairs, sexOf, isUntested));
  }

  beforeAll(() => {
    for (let year = 0; year < 4; year++) {
      if (year === 3) simulation.transmit = () => [transmit.call(simulation), record()];
      simulation.advanceYear(new Float64Array(rowWidth(atlantaPrep)));
    }
  });

  test.each([...INDICATIONS.map((each) => [each, 6]), ...[1, 6, 12].map((months) => ["1b 2b 3a", months]), ["3a", 12]])(
    "%s within %i months",
    (indications, months) => {
      const asked = { ...values, "prep.indications": indications.split(" "), "prep.windowMonths": months };
      simulation.change(asked, context);
      const men = [...people.present.list()].filter((man) => people.stages[man] === NO_HIV);
      const window = weeks.slice(0, Math.round((months * 52) / 12));
      const recorded = men.filter((man) => window.some((met) => met[man] & conditionsFor(asked))).length;
      const found = men.filter((man) => simulation.indicates(man)).length;
      expect(recorded).toBeGreaterThan(500);
      // The two draw their acts and contacts apart, so they differ by chance, as two counts would.
      expect(Math.abs(found - recorded)).toBeLessThan(0.01 * recorded + 2 * Math.sqrt(recorded));
    },
  );
});

test("acts are Poisson, and condom use follows the appendix's log odds", () => {
  const sex = new Sex({ ...DEFAULTS, "acts.multiplier": 1 }, MAIN);
  const condomless = (logOdds) => 1 - Math.exp(-1.54 / (1 + Math.exp(logOdds)));
  expect([0, DIAGNOSED, KNOWN].map((flags) => sex.condomlessChances[flags])).toEqual(
    [-1.325, -1.325 + 0.67, -1.325 + 0.67 + 0.85].map((logOdds) => expect.closeTo(condomless(logOdds), 3)),
  );
  expect(sex.chance(0.01, 0)).toBeCloseTo(1 - Math.exp(-1.54 * 0.01 * (0.79 + 0.21 * 0.25)), 6);
  expect(new Sex(DEFAULTS, ONE_TIME).chance(0.01, 0)).toBeCloseTo(0.01 * (1 - 0.2674 * 0.75), 6);
});
