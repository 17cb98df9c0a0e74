import { route } from "@/lib/api/route";
import { receiptSchema } from "@/lib/api/schemas/cycle";
import { certifyInput, certifySubmission } from "@/lib/submissions/cycle/certify-submission";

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
