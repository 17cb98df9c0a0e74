import { z } from "zod";
import { changesSchema, getChanges } from "@/lib/features/submissions/get-changes";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "submission:read",
    summary: "See what changed since the same sender's last version",
    response: z.object({ changes: changesSchema.nullable().describe("Null with no two verdicts to compare.") }),
  },
  async ({ actor, params }) => ({ changes: await getChanges(actor, params.id) }),
);
