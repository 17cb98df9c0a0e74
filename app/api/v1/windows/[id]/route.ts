import { openWindow } from "@/lib/access";
import { route } from "@/lib/runtime/http/route";
import { windowSchema } from "@/lib/runtime/http/schemas/window";
import { describeWindow } from "@/lib/features/windows/describe-window";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a window",
    response: windowSchema,
  },
  async ({ actor, params }) => describeWindow(await openWindow(actor, params.id)),
);
