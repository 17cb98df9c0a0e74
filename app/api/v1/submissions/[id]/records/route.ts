import { z } from "zod";
import { route } from "@/lib/api/route";
import { recordEntry } from "@/lib/api/schemas/records";
import { cursorFields } from "@/lib/api/schemas/report";
import { listRecords, recordsQuery } from "@/lib/submissions/queries/list-records";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List a submission's records of one type",
    query: recordsQuery,
    response: z.object({
      record: z.string().nullable(),
      records: z.array(recordEntry),
      total: z.int().nullable(),
      ...cursorFields,
    }),
  },
  ({ actor, params, query }) => listRecords(actor, params.id, query, "export"),
);
