import { z } from "zod";
import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { estimateFtes } from "@/lib/states/california/ftes/estimate";
import { ftesSchema } from "@/lib/states/california/ftes/schema";
import { openReport, PATIENCE_MS } from "../accepted/open-report";
import { reportQuery, reportSchema } from "../accepted/report-schema";
import { SUPPRESS } from "../suppress";
import { describeColleges, tallyColleges } from "./load-colleges";

export const acceptedFtesQuery = reportQuery.omit({ collection: true });

export const acceptedFtesSchema = reportSchema.omit({ title: true, figures: true }).extend({
  ftes: ftesSchema.nullable(),
  source: z
    .object({ submissionId: z.string(), result: z.int() })
    .nullable()
    .describe("For one college, the version that is counted, which lists its sections."),
});

export type AcceptedFtes = z.output<typeof acceptedFtesSchema>;

/** FTES from the results that stand for a college, a district's colleges, or every college of the state. */
export async function getAcceptedFtes(
  actor: Actor,
  input: z.input<typeof acceptedFtesQuery> = {},
  patienceMs = PATIENCE_MS,
): Promise<AcceptedFtes> {
  const { accepted, ...heading } = await openReport(actor, { ...input, collection: "ca-term" });
  const { organization, term } = heading;
  const report = { ...heading, suppressed: !organization, counting: null, ftes: null, source: null };
  const shares = accepted.filter((share) => share.term === term?.code);
  if (!term || shares.length === 0) return report;

  const colleges = await describeColleges(shares, term.code);
  const { tallies, ...counting } = await tallyColleges(actor, colleges, term.code, patienceMs);
  if (counting.done < counting.total) return { ...report, counting };

  const { number, submission } = await db().result.findUniqueOrThrow({
    where: { id: shares[0].resultId },
    select: { number: true, submission: { select: { id: true, window: true } } },
  });
  const { dollarsPerFtes } = submission.window;
  return {
    ...report,
    ftes: estimateFtes(tallies, { dollarsPerFtes, suppress: organization ? undefined : SUPPRESS.parts }),
    source: organization?.code === shares[0].college ? { submissionId: submission.id, result: number } : null,
  };
}
