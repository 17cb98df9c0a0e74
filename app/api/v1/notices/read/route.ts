import { route } from "@/lib/runtime/http/route";
import { markNoticesRead, markReadRequest } from "@/lib/features/notices/mark-notices-read";

export const POST = route(
  {
    permission: "account:use",
    summary: "Mark your notices as read",
    body: markReadRequest,
  },
  ({ actor, body }) => markNoticesRead(actor, body),
);
