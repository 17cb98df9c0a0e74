import { z } from "zod";

const isSwing = z.boolean().describe("The change is large enough to warn of.");
const pair = { code: z.string(), name: z.string(), earlier: z.int(), now: z.int(), isSwing };

const total = z.object(pair);
const share = z.object({ ...pair, earlierShare: z.number(), nowShare: z.number() });

const comparison = z.object({
  swings: z.array(z.string()).describe("The large swings, each in a sentence."),
  totals: z.array(total).describe("Records, by record code."),
  mixes: z.array(z.object({ id: z.string(), title: z.string(), groups: z.array(share) })),
  unknowns: z.array(share).describe("Each element that is unknown or blank in some record, in either year."),
});

const term = z.object({ code: z.string(), name: z.string() });

export const yearOverYearSchema = z.object({
  term,
  earlierTerm: term,
  colleges: z
    .array(
      z.object({
        code: z.string(),
        name: z.string(),
        comparison: comparison.nullable().describe("Null when the college has no accepted data for the earlier term."),
      }),
    )
    .describe("Empty while the submission has no verdict, or once its records are no longer kept."),
});

export type YearOverYear = z.output<typeof yearOverYearSchema>;
export type Comparison = z.output<typeof comparison>;
export type TotalChange = z.output<typeof total>;
export type ShareChange = z.output<typeof share>;
