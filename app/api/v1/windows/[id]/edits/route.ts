import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { severity } from "@/lib/runtime/http/schemas/report";
import { failingEditsQuery, rankFailingEdits } from "@/lib/features/review/board/rank-failing-edits";

const failingEdit = z.object({
  edit: z.string(),
  rule: z.string(),
  severity,
  findings: z.int(),
  colleges: z.array(z.object({ college: z.string(), submissionId: z.string(), findings: z.int() })),
});

export const GET = route(
  {
    permission: "review:read",
    summary: "Rank the edits that fail most in a window",
    query: failingEditsQuery.extend(pagingQuery.shape),
    response: z.object({
      reported: z.int().describe("Colleges with a result."),
      edits: z.array(failingEdit),
      ...pagingFields,
    }),
  },
  async ({ actor, params, query }) => {
    const { reported, edits } = await rankFailingEdits(actor, params.id, query);
    return { reported, ...pageOf("edits", edits, query) };
  },
);
