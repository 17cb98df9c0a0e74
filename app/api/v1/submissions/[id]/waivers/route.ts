import { z } from "zod";
import { route } from "@/lib/runtime/http/route";
import { requestWaiver, waiverRequestInput } from "@/lib/features/review/request-waiver";

export const POST = route(
  {
    permission: "waiver:request",
    summary: "Ask for a waiver of a failed quality edit",
    body: waiverRequestInput,
    response: z.object({ id: z.string() }),
    status: 201,
  },
  ({ actor, params, body }) => requestWaiver(actor, params.id, body),
);
