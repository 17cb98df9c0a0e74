import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { cursorFields, findingSchema } from "@/lib/runtime/http/schemas/report";
import { FINDINGS_PER_PAGE } from "@/lib/runtime/http/submissions/get-submission-report";
import { findingsQuery, listFindings } from "@/lib/features/results/queries/list-findings";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List a submission's findings",
    query: findingsQuery.extend({ pageSize: findingsQuery.shape.pageSize.unwrap().default(FINDINGS_PER_PAGE) }),
    response: z.object({
      findings: z.array(findingSchema),
      total: z.int().nullable().describe("Null for a search with more than one page."),
      ...cursorFields,
    }),
  },
  ({ actor, params, query }) => listFindings(actor, params.id, query, "export"),
);
