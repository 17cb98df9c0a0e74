import { z } from "zod";
import {
  authorize,
  notFound,
  onceAPage,
  openSubmission,
  parseInput,
  type Actor,
  type OpenedSubmission,
} from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfResult } from "@/lib/features/rule-sets";
import type { ResultParts } from "../read-records";
import type { FileSummary, PartFacts, PartSummary } from "@/lib/engine/validation/types";
import { filesOf } from "../result-files";

export const resultQuery = z.object({
  result: z.coerce.number().pipe(z.int32().min(1)).optional().describe("The number of an earlier result."),
  college: z.string().max(10).optional().describe("The code of one college in a district's submission."),
});

export type ResultQuery = z.input<typeof resultQuery>;

export interface Part extends PartFacts, Pick<PartSummary, "college" | "verdict" | "reasons" | "files"> {
  name: string;
}

export interface OpenedResult {
  opened: OpenedSubmission;
  result: Result;
  /** The rules that judged it. */
  rules: Rulebook;
  /** Every file of the set, by its index. Show a college only those that its part names. */
  files: FileSummary[];
  /** The parts that the caller may see. */
  parts: Part[];
  /** Those of them that were asked for. */
  chosen: Part[];
  /** Selects the groups, records or findings of the chosen parts. */
  where: { resultId: number; college?: { in: string[] } };
}

/** Where every read of records or findings starts. Null while the submission has no finished result. */
export async function openResult(actor: Actor, id: string, input: ResultQuery = {}): Promise<OpenedResult | null> {
  authorize(actor, "submission:read");
  const query = parseInput(resultQuery, input);
  return onceAPage(actor, ["result", id, query.result, query.college], () => readResult(actor, id, query));
}

async function readResult(actor: Actor, id: string, query: z.output<typeof resultQuery>): Promise<OpenedResult | null> {
  const opened = await openSubmission(actor, id);
  const { id: submissionId, currentResultId } = opened.submission;
  const which = query.result ? { number: query.result } : { id: currentResultId ?? 0 };
  const found = await db().result.findFirst({
    where: { submissionId, state: "done", ...which },
    include: {
      parts: {
        where: opened.parts,
        include: { organization: { select: { name: true } } },
        orderBy: { college: "asc" },
      },
    },
  });
  if (!found && query.result) throw notFound("result");
  if (!found) return null;

  const { parts: rows, ...result } = found;
  const parts = rows.map(({ college, organization, verdict, reasons, facts, files }) => ({
    ...(facts as unknown as PartFacts),
    college,
    name: organization.name,
    verdict,
    reasons,
    files: files as unknown as Part["files"],
  }));
  const chosen = parts.filter(({ college }) => college === (query.college ?? college));
  if (query.college && chosen.length === 0) throw notFound("college");
  const narrowed = !opened.whole || chosen.length < parts.length;
  return {
    opened,
    result,
    rules: await rulesOfResult({ ...result, term: opened.submission.window.term }),
    files: filesOf(result),
    parts,
    chosen,
    where: { resultId: result.id, ...(narrowed && { college: { in: chosen.map(({ college }) => college) } }) },
  };
}

/** The same parts, as `readRecords` takes them. */
export function partsOf({ where }: OpenedResult): ResultParts {
  return { resultId: where.resultId, colleges: where.college?.in };
}
