import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { cursorFields, findingSchema, severity } from "@/lib/runtime/http/schemas/report";
import { compareQuery, compareVersions } from "@/lib/features/results/queries/compare-versions";

const changes = z.object({ fixed: z.int(), new: z.int(), remaining: z.int() });

export const GET = route(
  {
    permission: "submission:read",
    summary: "Compare a submission's findings with another version's",
    query: compareQuery,
    response: z.object({
      older: z.string(),
      newer: z.string(),
      totals: changes,
      edits: z.array(changes.extend({ edit: z.string(), severity })),
      show: z.string(),
      findings: z.array(findingSchema),
      ...cursorFields,
    }),
  },
  ({ actor, params, query }) => compareVersions(actor, params.id, query, "export"),
);
