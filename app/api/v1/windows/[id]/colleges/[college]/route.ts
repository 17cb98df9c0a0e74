import { z } from "zod";
import { getCollege } from "@/lib/features/review/college/get-college";
import { contactSchema } from "@/lib/features/review/college/list-contacts";
import { eventSchema } from "@/lib/features/review/college/list-history";
import { route } from "@/lib/runtime/http/route";
import { commentSchema, standingSchema } from "@/lib/runtime/http/schemas/review";
import { windowSchema } from "@/lib/runtime/http/schemas/window";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a college's standing, contacts, history and conversation in a window",
    description: "`college` is the code of a college, provider or district.",
    response: z.object({
      window: windowSchema,
      standing: standingSchema,
      colleges: z.array(standingSchema).describe("A district's colleges."),
      extensionRequest: z
        .object({ until: z.iso.date(), reason: z.string(), requesterName: z.string(), requestedAt: z.iso.datetime() })
        .nullable(),
      contacts: z.array(contactSchema),
      history: z.array(eventSchema).describe("Newest first."),
      comments: z.array(commentSchema),
    }),
  },
  ({ actor, params }) => getCollege(actor, params.id, params.college),
);
