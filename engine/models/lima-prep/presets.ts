import type { Observation } from "../../contract/observation.ts";
import type { Preset } from "../model.ts";
import type { GroupId } from "./groups.ts";
import { START_YEAR } from "./parameters/index.ts";
import posterior from "./posterior.fitted.json" with { type: "json" };

type Survey = readonly [year: number, sampleSize: number, prevalence: number];

const surveys = (group: GroupId | null, rows: readonly Survey[]): Observation[] =>
  rows.map(([year, sampleSize, value]) => ({ year, measure: "prevalence", group, value, sampleSize }));

/** Gomez et al. 2012, Tables 3 and 4. A cohort's incidence is dated at its middle year. */
export const OBSERVATIONS: readonly Observation[] = [
  ...surveys(null, [
    [1985, 98, 0.112],
    [1988, 124, 0.065],
    [1990, 4300, 0.262],
    [1996, 444, 0.185],
    [1997, 1328, 0.16],
    [1998, 4858, 0.122],
    [1998, 1211, 0.178],
    [1998, 469, 0.182],
    [2000, 3200, 0.165],
    [2000, 1357, 0.197],
    [2000, 7041, 0.139],
    [2002, 1358, 0.223],
    [2007, 559, 0.222],
    [2008, 225, 0.093],
    [2008, 170, 0.117],
    [2008, 390, 0.21],
    [2008, 318, 0.179],
  ]),
  ...surveys("mmsw", [
    [1996, 129, 0.139],
    [1998, 263, 0.091],
    [2000, 533, 0.084],
    [2002, 511, 0.129],
    [2002, 165, 0.025],
    [2002, 1124, 0.073],
    [2008, 109, 0.055],
    [2008, 21, 0.29],
  ]),
  ...surveys("mmsm", [
    [1996, 265, 0.18],
    [1998, 796, 0.181],
    [2000, 661, 0.26],
    [2002, 562, 0.262],
    [2002, 1760, 0.195],
    [2008, 253, 0.186],
  ]),
  ...surveys("transgender-women", [
    [1996, 48, 0.333],
    [1998, 134, 0.343],
    [2000, 96, 0.448],
    [2002, 255, 0.322],
    [2008, 208, 0.178],
    [2009, 459, 0.296],
  ]),
  ...surveys("sex-workers", [
    [2008, 169, 0.243],
    [2008, 181, 0.265],
    [2008, 183, 0.284],
    [2008, 391, 0.207],
  ]),
  { year: 1999, measure: "incidence", group: null, value: 3.5, low: 2.3, high: 5 },
  { year: 2004, measure: "incidence", group: null, value: 2.2, low: 1.3, high: 3.6 },
];

export const presets: readonly Preset[] = [
  {
    id: "published",
    title: "As published",
    description: "Lima in 2012, fitted to surveys from 1985 to 2009, with ART from a CD4 count of 200.",
    place: "Lima",
    inputYears: { first: 1985, last: 2011 },
    startYear: START_YEAR,
    values: {},
    observations: OBSERVATIONS,
    posterior,
  },
];
