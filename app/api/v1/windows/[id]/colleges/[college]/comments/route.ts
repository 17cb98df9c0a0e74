import { z } from "zod";
import { messageInput, writeToCollege } from "@/lib/features/review/college/write-to-college";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "comment:write",
    summary: "Add to a college's conversation in a window",
    body: messageInput,
    response: z.object({ id: z.string() }),
    status: 201,
  },
  ({ actor, params, body }) => writeToCollege(actor, params.id, params.college, body),
);
