import { route } from "@/lib/api/route";
import { createSubmission } from "@/lib/submissions/storing/create-submission";
import { createdSubmissionSchema, newSubmissionSchema } from "@/lib/submissions/uploads/schemas";

export const POST = route(
  {
    permission: "submission:create",
    summary: "Make a submission of completed uploads",
    description: "Its validation is queued in the same transaction. Read the submission until it has a verdict.",
    body: newSubmissionSchema,
    response: createdSubmissionSchema,
    status: 201,
  },
  ({ actor, body }) => createSubmission(actor, body),
);
