import { z } from "zod";
import { route } from "@/lib/api/route";
import { receiptSchema } from "@/lib/api/schemas/cycle";
import { getReceipt } from "@/lib/submissions/cycle/get-receipt";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read the receipt of a certified submission",
    query: z.object({ number: z.string().optional().describe("An earlier receipt's number.") }),
    response: receiptSchema,
  },
  ({ actor, params, query }) => getReceipt(actor, params.id, query.number),
);
