import type { Chart } from "../charts/chart.ts";
import { chartsOf } from "../charts/charts-of.ts";
import type { Study } from "../study.ts";
import { furtherContent, limitsDraft, mainDrafts } from "./drafts.ts";
import { type FirstPage, firstPageOf, wordsOnFirstPage } from "./first-page.ts";
import { cutToLength, MOST_CHARTS, MOST_WORDS, wordsIn } from "./length.ts";
import type { Part } from "./part.ts";
import { topicsOf } from "./topics.ts";

export interface ShortBrief {
  firstPage: FirstPage;
  parts: Part[];
}

/** The page's own words: its date, its model's name, its menu and its links. */
const FRAME_WORDS = 70;

/** Each further run has a heading, and more than these would not fit three pages. */
const MOST_FURTHER_RUNS = 3;

/** What a reader can take in within five minutes. The first run gives the headline. */
export function briefOf(studies: Study[], title?: string): ShortBrief {
  const [main, ...further] = studies;
  const charts = chartsOf(main);
  const firstPage = firstPageOf(main, charts, title);
  const topics = topicsOf(studies);
  const unseen = (all: Chart[]): Chart[] => all.filter(({ title }) => title !== firstPage.chart?.title);
  const drafts = [
    ...mainDrafts(main, unseen(charts)),
    ...further.slice(0, MOST_FURTHER_RUNS).map((study, index) => ({
      ...furtherContent(study, unseen(chartsOf(study)), main),
      run: index + 1,
      topic: topics[index + 1],
    })),
    limitsDraft(main),
  ];
  const words = MOST_WORDS - FRAME_WORDS - wordsIn(title) - wordsOnFirstPage(firstPage);
  return { firstPage, parts: cutToLength(drafts, { words, charts: MOST_CHARTS - 1 }) };
}
