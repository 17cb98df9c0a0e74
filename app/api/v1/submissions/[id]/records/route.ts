import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { recordEntry } from "@/lib/runtime/http/schemas/records";
import { cursorFields, elementValues } from "@/lib/runtime/http/schemas/report";
import { listRecords, recordsQuery } from "@/lib/features/results/queries/list-records";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List a submission's records of one type",
    query: recordsQuery,
    response: z.object({
      record: z.string().nullable(),
      records: z.array(
        recordEntry.extend({ values: elementValues.describe("Of the elements that the filter looked at.") }),
      ),
      total: z.int().nullable(),
      ...cursorFields,
    }),
  },
  ({ actor, params, query }) => listRecords(actor, params.id, query, "export"),
);
