import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { receiptSchema } from "@/lib/runtime/http/schemas/review";
import { getReceipt } from "@/lib/features/review/get-receipt";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read the receipt of a certified submission",
    query: z.object({ number: z.string().optional().describe("An earlier receipt's number.") }),
    response: receiptSchema,
  },
  ({ actor, params, query }) => getReceipt(actor, params.id, query.number, "export"),
);
