import { openWindow } from "@/lib/access";
import { route } from "@/lib/api/route";
import { windowSchema } from "@/lib/api/schemas/window";
import { describeWindow } from "@/lib/submissions/windows/describe-window";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a window",
    response: windowSchema,
  },
  async ({ actor, params }) => describeWindow(await openWindow(actor, params.id)),
);
