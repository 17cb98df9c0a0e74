import { route } from "@/lib/runtime/http/route";
import { recordSchema } from "@/lib/runtime/http/schemas/records";
import { getRecord } from "@/lib/features/results/queries/get-record";
import { recordAddress } from "@/lib/features/results/queries/open-record";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a record, with its protected values masked",
    query: recordAddress.pick({ result: true }),
    response: recordSchema,
  },
  ({ actor, params: { id, record, ordinal }, query }) => getRecord(actor, id, { ...query, record, ordinal }, "export"),
);
