import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ContactRates } from "../../../engine/network/contact-rates.ts";
import { poissonOf } from "../../../engine/network/draws.ts";
import { Partition } from "../../../engine/network/partition.ts";
import { Roster } from "../../../engine/network/person-set.ts";
import { Records } from "../../../engine/network/records.ts";
import { FORBIDDEN } from "../../../engine/network/spec.ts";
import { edges, error, fleeting, lasting, meanOver, pairsOf, settle, specOf, town } from "./town.ts";

const meanDegree = (network) => (2 * network.ties(0).count) / network.nodes.size;
const ofGroup = (level, coefficient) => ({ type: "factor", attribute: "group", level, label: "", coefficient });
const within = (level, coefficient) => ({
  type: "mix",
  attribute: "group",
  levels: [level, level],
  label: "",
  coefficient,
});

describe("lasting ties", () => {
  // Each person forms 0.03 ties a step, which last 20 steps.
  const spec = specOf(lasting([edges(Math.log(0.03))]));

  test("independent ties give a mean degree of their rate times their duration, and Poisson degrees", () => {
    const { network, random } = town(spec, { people: 20_000 });
    const afterStep = (measure) => () => {
      network.advance(random, 0);
      return measure();
    };
    const loners = () => network.ties(0).degrees.filter((degree) => degree === 0).length / 20_000;
    expect(
      error(
        meanOver(
          400,
          afterStep(() => meanDegree(network)),
        ),
        0.6,
      ),
    ).toBeLessThan(0.01);
    expect(error(meanOver(400, afterStep(loners)), Math.exp(-0.6))).toBeLessThan(0.01);
  });

  test.each([
    ["doubles", 10_000, 10],
    ["halves", 20_000, -10],
  ])("mean degree holds within 3% while the population %s", (_, people, change) => {
    const { network, random } = town(spec, { people, capacity: 20_000 });
    const step = () => {
      for (let count = 0; count < Math.abs(change); count++) {
        if (change > 0) settle(network, network.nodes.size);
        else network.remove(network.nodes.size - 1);
      }
      network.advance(random, 0);
      return meanDegree(network);
    };
    for (let stretch = 0; stretch < 4; stretch++) expect(error(meanOver(250, step), 0.6)).toBeLessThan(0.03);
    expect(network.nodes.size).toBe(30_000 - people);
  });

  test.each([0, 20])("ties last as long as their target, with %i of 2,000 people leaving a step", (leavers) => {
    const { network, random } = town(spec);
    const ties = network.ties(0);
    let formed = 0;
    network.listen({ formTie: () => 0 * formed++ });
    const step = () => {
      for (let count = 0; count < leavers; count++) {
        const person = random.below(2000);
        network.remove(person);
        settle(network, person);
      }
      network.advance(random, 0);
      return ties.count;
    };
    meanOver(300, step);
    formed = 0;
    ties.takeDuration();
    // Little's law: the mean stay is the number present over the rate of arrival.
    expect(error(meanOver(3000, step) / (formed / 3000), 20)).toBeLessThan(0.015);
    expect(error(ties.takeDuration(), 20)).toBeLessThan(0.015);
  });

  test("however people come and go, each tie joins two present people once, within the cap and the allowed groups", () => {
    const visits = fc.array(fc.nat(29), { maxLength: 60 });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3 }), visits, fc.nat(), (cap, people, seed) => {
        const crowded = specOf(lasting([edges(1), within(1, FORBIDDEN)], 5, cap));
        const { network, random } = town(crowded, { people: 30, seed });
        const absent = new Set();
        for (const person of people) {
          if (absent.delete(person)) settle(network, person);
          else {
            network.remove(person);
            absent.add(person);
          }
          network.advance(random, 0);
        }
        const ties = network.ties(0);
        const pairs = pairsOf(ties.list());
        expect(new Set(pairs.map((pair) => String(pair.toSorted()))).size).toBe(pairs.length);
        expect(pairs.filter(([one, other]) => one === other || (one % 2) + (other % 2) === 2)).toEqual([]);
        for (let person = 0; person < 30; person++) {
          const own = pairs.filter((pair) => pair.includes(person)).map(([one, other]) => one + other - person);
          const held = Array.from({ length: ties.degrees[person] }, (_, slot) => ties.partnerAt(person, slot));
          expect(new Set(held)).toEqual(new Set(own));
          expect(own.length).toBeLessThanOrEqual(absent.has(person) ? 0 : cap);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe("contacts", () => {
  const spec = specOf(
    fleeting([
      edges(0),
      ofGroup(1, Math.log(3)),
      within(0, Math.log(2)),
      { type: "ageGap", label: "", coefficient: -1.5 },
    ]),
  );
  const PEOPLE = 400;

  /** The model's own formula, summed over every pair that `counts`. */
  function expected({ nodes }, counts) {
    let total = 0;
    for (let one = 0; one < PEOPLE; one++) {
      for (let other = 0; other < one; other++) {
        const inGroupOne = (one % 2) + (other % 2);
        const odds = [2, 3, 9][inGroupOne] * Math.exp(-1.5 * nodes.ageGap(one, other));
        total += (counts(one, other) * odds) / PEOPLE;
      }
    }
    return total;
  }

  test.each([
    ["all pairs", () => 1],
    ["pairs across groups", (one, other) => (one + other) % 2],
    ["pairs in group 0", (one, other) => Number(one % 2 === 0 && other % 2 === 0)],
  ])("thinning gives what a draw for each pair would: %s", (_, counts) => {
    const { network, random } = town(spec, { people: PEOPLE });
    const drawn = () => pairsOf(network.drawContacts(0, random)).filter((pair) => counts(...pair)).length;
    expect(error(meanOver(2000, drawn), expected(network, counts))).toBeLessThan(0.012);
  });

  test("a share of them is that share, and many steps' worth outgrow their first arrays", () => {
    const { network, random } = town(spec, { people: PEOPLE });
    const all = expected(network, () => 1);
    expect(
      error(
        meanOver(2000, () => network.drawContacts(0, random, 0.1).count),
        0.1 * all,
      ),
    ).toBeLessThan(0.015);
    expect(error(network.drawContacts(0, random, 500).count, 500 * all)).toBeLessThan(0.01);
  });

  test.each([0, 1])("a few people drawn for alone have their usual contacts with group %i", (group) => {
    const { network, random } = town(spec, { people: PEOPLE });
    const few = new Roster(PEOPLE);
    for (let person = 0; person < 21; person++) few.set(person, true);
    const counts = (one, other) => Number(few.has(one) && other % 2 === group);
    const drawn = () => pairsOf(network.drawContacts(0, random, 0.5, few)).filter((pair) => counts(...pair)).length;
    const both = expected(network, (one, other) => counts(one, other) + counts(other, one));
    expect(error(meanOver(10_000, drawn), 0.5 * both)).toBeLessThan(0.015);
  });

  test("the contacts that a person can expect are those of the model's formula", () => {
    const { network } = town(spec, { people: PEOPLE });
    const rates = new ContactRates(network, 0);
    rates.refresh(() => {});
    for (const person of [0, 1, 2, 3, 200, 201]) {
      const own = expected(network, (one, other) => Number(one === person || other === person));
      expect(error(rates.of(person), own)).toBeLessThan(0.06);
    }
  });

  test("an age gap is the difference of square roots, and shrinks as both people age", () => {
    const { network, random } = town(spec, { people: 0, capacity: 2 });
    network.add(0, 23);
    network.add(1, 28);
    expect(network.nodes.ageGap(0, 1)).toBeCloseTo(0.496, 2);
    network.advance(random, 10);
    expect(network.nodes.ageGap(0, 1)).toBeCloseTo(Math.sqrt(38) - Math.sqrt(33), 2);
  });
});

test("after one person is withdrawn, nearly all ties stay the same as if they had not been", () => {
  const spec = specOf(lasting([edges(Math.log(0.03))], 20, 2));
  const [whole, less] = [town(spec), town(spec)].map(({ network, random }, index) => {
    if (index === 1) network.withdraw(7);
    for (let step = 0; step < 500; step++) network.advance(random, 0);
    return new Set(pairsOf(network.ties(0).list()).map(String));
  });
  expect(whole.intersection(less).size / whole.size).toBeGreaterThan(0.98);
});

test.each([0.02, 3, 39, 40, 700])("a Poisson count with the mean %f has that mean and that variance", (mean) => {
  const counts = Array.from({ length: 400_000 }, (_, seed) => poissonOf(seed, mean));
  const moment = (power) => counts.reduce((total, count) => total + (count - mean) ** power, 0) / counts.length;
  expect(Math.abs(moment(1))).toBeLessThan(4 * Math.sqrt(mean / counts.length));
  expect(error(moment(2), mean)).toBeLessThan(0.04);
});

test("a partition keeps each person in the part that they were last moved to", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(11), fc.nat(3))), (moves) => {
      const partition = new Partition(12, 4);
      const parts = Array(12).fill(3);
      for (const [person, part] of moves) {
        partition.move(person, part);
        parts[person] = part;
      }
      for (let part = 0; part < 4; part++) {
        const members = partition.members.subarray(partition.starts[part], partition.starts[part + 1]);
        expect(new Set(members)).toEqual(new Set([...parts.keys()].filter((person) => parts[person] === part)));
      }
    }),
    { seed: 1 },
  );
});

test("the columns of a record do not overlap, fetching changes none of them, and a full record takes no more", () => {
  const records = new Records(2, 4);
  const [pair, fraction] = [records.reserve(2), records.floats()];
  for (const person of [0, 1]) {
    pair.set([person + 1, person + 10], person * 4);
    fraction[person * 4] = 0.5;
  }
  records.fetch(Int32Array.of(0, 1), 0, 2);
  expect([pair[0], pair[1], fraction[0], pair[4], pair[5], fraction[4]]).toEqual([1, 10, 0.5, 2, 11, 0.5]);
  expect(() => records.integers()).toThrow("room for only 3");
});
