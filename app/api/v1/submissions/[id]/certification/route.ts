import { route } from "@/lib/runtime/http/route";
import { receiptSchema } from "@/lib/runtime/http/schemas/review";
import { certifyInput, certifySubmission } from "@/lib/features/review/certify-submission";

export const POST = route(
  {
    permission: "submission:certify",
    summary: "Certify an accepted submission",
    body: certifyInput,
    response: receiptSchema,
    status: 201,
  },
  ({ actor, params, body }) => certifySubmission(actor, params.id, body),
);
