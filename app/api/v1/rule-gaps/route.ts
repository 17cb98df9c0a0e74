import { z } from "zod";
import { listGaps } from "@/lib/features/state-reports/list-gaps";
import { route } from "@/lib/runtime/http/route";
import { gapSchema } from "@/lib/runtime/http/schemas/state-report";

export const GET = route(
  {
    permission: "rules:manage",
    summary: "List what the state rejected and the rules in use do not",
    response: z.object({ gaps: z.array(gapSchema.extend({ senders: z.array(z.string()), plain: z.boolean() })) }),
  },
  async ({ actor }) => ({ gaps: await listGaps(actor) }),
);
