import { z } from "zod";

const count = z.int().nullable().describe("Null when suppressed.");
const participation = z.object({
  participants: count.describe("Periods of participation, less the excluded. Null when suppressed."),
  gains: count,
});
const groups = z.array(participation.extend({ code: z.string(), label: z.string() }));

const summary = participation.extend({
  leftOut: z.object({ total: count, rejected: count, excluded: count, notReportable: count, undetermined: count }),
  byEntryLevel: groups,
  byEthnicity: groups,
  bySex: groups,
});

export const providerSummarySchema = z.object({ summary, isSnapshot: z.boolean() });

export const stateSummarySchema = z.object({
  summary,
  providers: z.array(
    participation.extend({
      code: z.string(),
      name: z.string(),
      submissionId: z.string(),
      version: z.int(),
      result: z.int(),
      isSnapshot: z.boolean(),
    }),
  ),
});
