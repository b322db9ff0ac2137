import { z } from "zod";
import { SOURCES } from "./sources.ts";

export const figure = z.number().nullable();

export const estimateSchema = z
  .object({ mean: z.number(), median: z.number(), low: figure, high: figure })
  .meta({ id: "Estimate", description: "`low` and `high` span the middle 95%, and are null for a single best fit." });
export type Estimate = z.infer<typeof estimateSchema>;
export const estimate = estimateSchema.nullable();

export const bandSchema = z
  .object({ mean: z.array(figure), median: z.array(figure), low: z.array(figure), high: z.array(figure) })
  .meta({ id: "Band", description: "An estimate for each year." });
export type Band = z.infer<typeof bandSchema>;

export const outcomesSchema = z
  .object({
    infections: estimate,
    deaths: estimate,
    incidence: estimate.describe("Per 100 person-years."),
    prevalence: estimate.describe("At the projection's end."),
    infectionsAverted: estimate,
    shareAverted: estimate.describe("Of the baseline's count."),
    incidenceReduction: estimate.describe("Of the baseline's rate."),
    prepYears: estimate,
    prepUsersShare: estimate.describe("At the projection's end."),
  })
  .meta({ id: "Outcomes", description: "Over the whole projection. An undefined figure is null." });
export type Outcomes = z.infer<typeof outcomesSchema>;

export const seriesSchema = z
  .object({
    year: z.array(z.int()).describe("From 0 at `startYear`. A flow covers the year that ends then, and is null at 0."),
    calendarYear: z
      .array(z.int().nullable())
      .optional()
      .describe(
        "The year that a flow covers and at whose end a stock is counted; null where the setting has no dates.",
      ),
    population: bandSchema,
    prevalence: bandSchema,
    infections: bandSchema,
    incidence: bandSchema,
    deaths: bandSchema.describe("HIV-related."),
    deathsAmongDiagnosed: bandSchema.optional().describe("From any cause, as surveillance counts them."),
    peopleDiagnosed: bandSchema.optional(),
    prepUsers: bandSchema.optional(),
    cumulativeInfectionsAverted: bandSchema.optional(),
    diagnoses: bandSchema.optional(),
    aidsDiagnoses: bandSchema.optional(),
    diagnosedShare: bandSchema.optional().describe("Of people with HIV."),
    treatedShare: bandSchema.optional().describe("Of people diagnosed."),
    suppressedShare: bandSchema.optional().describe("Of people diagnosed."),
    prepUsersShare: bandSchema.optional().describe("Of people without HIV."),
    sources: z.partialRecord(z.enum(SOURCES), bandSchema),
  })
  .meta({ id: "Series" });
export type Series = z.infer<typeof seriesSchema>;

export const groupSeriesSchema = seriesSchema
  .omit({ sources: true, cumulativeInfectionsAverted: true })
  .meta({ id: "GroupSeries" });
export type GroupSeries = z.infer<typeof groupSeriesSchema>;

export const equitySchema = z
  .record(z.string(), z.object({ ratio: estimate, difference: estimate.describe("Per 100 person-years.") }))
  .meta({ id: "Equity", description: "For each race, its incidence in the last year against that of `other`." });
export type Equity = z.infer<typeof equitySchema>;

export const VERDICTS = ["cost-saving", "dominated", "cheaper-but-worse", "no-effect"] as const;
export type Verdict = (typeof VERDICTS)[number];

export const scenarioEconomicsSchema = z
  .object({
    cost: estimate,
    incrementalCost: estimate.describe("Discounted, net of savings."),
    programCost: estimate.describe(
      "Added spending on the program, undiscounted, before savings. Negative where services or treatment are cut.",
    ),
    careCost: estimate
      .optional()
      .describe("The rest of the budget impact over the projection, undiscounted. Absent from engine 1.0.0."),
    infectionsLifetimeCost: estimate
      .optional()
      .describe("Lifetime care of the infections added, discounted. Negative where they are averted."),
    dalysAverted: estimate,
    netMonetaryBenefit: estimate.describe("DALYs averted at the willingness to pay, less the incremental cost."),
    costPerDalyAverted: figure.describe(
      "A ratio of means against the baseline; null where there is a verdict, or it is withheld.",
    ),
    verdict: z.enum(VERDICTS).nullable(),
    verdictWithheld: z
      .boolean()
      .optional()
      .describe("The model leaves out what this scenario does for health. The notice `verdict-withheld` says what."),
    programCostByYear: z.array(z.number()).describe("Means for years 1, 2, … of the projection."),
    incrementalCostByYear: z
      .array(z.number())
      .describe("Budget impact: program and care spending in each year, undiscounted."),
    breakEvenPrice: figure.describe("The yearly drug price at which cost per DALY equals the willingness to pay."),
    breakEvenPriceRange: z
      .object({ low: z.number(), high: z.number() })
      .nullable()
      .optional()
      .describe("The middle 95% of the replicates' own prices, which are 0 where even a free drug is not worth it."),
    breakEvenDrug: z
      .object({
        product: z.string(),
        parameter: z.string().describe("The parameter that holds its price."),
        price: z.number().describe("Its price in this scenario."),
        insteadOf: z.string().nullable().describe("The product that it replaces. Null: it is compared with no PrEP."),
        insteadOfParameter: z.string().nullable().describe("The parameter that holds that product's price."),
      })
      .nullable()
      .optional()
      .describe("What the break-even price is about."),
  })
  .meta({ id: "ScenarioEconomics" });
export type ScenarioEconomics = z.infer<typeof scenarioEconomicsSchema>;

export const strategySchema = z
  .object({
    name: z.string(),
    cost: z.number(),
    effect: z.number(),
    status: z.enum(["frontier", "dominated", "extended-dominated"]),
    icer: figure.describe("Against the next cheaper strategy on the frontier."),
  })
  .meta({ id: "RankedStrategy" });
export type RankedStrategy = z.infer<typeof strategySchema>;

export const acceptabilitySchema = z
  .object({
    willingnessToPay: z.array(z.number()),
    scenarios: z.array(z.object({ name: z.string(), probability: z.array(z.number()) })),
    best: z.array(z.string()).describe("The scenario with the highest mean net benefit."),
    evpi: z.array(z.number()).describe("The expected value of perfect information."),
  })
  .meta({ id: "Acceptability" });
export type Acceptability = z.infer<typeof acceptabilitySchema>;
