import { route } from "@/lib/api/route";
import { recordSchema } from "@/lib/api/schemas/records";
import { getRecord } from "@/lib/submissions/queries/get-record";
import { recordAddress } from "@/lib/submissions/queries/open-record";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a record, with its protected values masked",
    query: recordAddress.pick({ result: true }),
    response: recordSchema,
  },
  ({ actor, params: { id, record, ordinal }, query }) => getRecord(actor, id, { ...query, record, ordinal }, "export"),
);
