import type { z } from "zod";
import type { Actor } from "@/lib/access";
import { getSubmission } from "@/lib/features/submissions/get-submission";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import { listFindings } from "@/lib/features/results/queries/list-findings";
import type { ResultQuery } from "@/lib/features/results/queries/open-result";
import type { submissionSchema } from "../schemas/report";

export const FINDINGS_PER_PAGE = 1000;

/** A submission with the report that `termgate check` gives, which is empty until a validation has finished. */
export async function getSubmissionReport(
  actor: Actor,
  id: string,
  query: ResultQuery,
): Promise<z.output<typeof submissionSchema>> {
  const submission = await getSubmission(actor, id);
  // Named by number, so that a result which finishes meanwhile cannot lend its findings to another's verdict.
  const result = query.result ?? submission.results.find(({ current }) => current)?.number;
  const summary = result ? await getSummary(actor, id, { ...query, result }, "export") : null;
  if (!summary) {
    const { window, organization } = submission;
    return {
      ...submission,
      verdict: null,
      reasons: [],
      collection: window.collection,
      term: window.term,
      reporter: organization.code,
      rulesVersion: null,
      coverage: null,
      result: null,
      records: {},
      files: [],
      colleges: [],
      findings: [],
      findingsOmitted: 0,
      next: null,
      notRun: [],
    };
  }
  const { findings, next } = await listFindings(actor, id, { ...query, result, pageSize: FINDINGS_PER_PAGE }, "export");
  const total = summary.colleges.flatMap(({ groups }) => groups).reduce((sum, { count }) => sum + count, 0);
  return { ...submission, ...summary, findings, findingsOmitted: Math.max(0, total - findings.length), next };
}
