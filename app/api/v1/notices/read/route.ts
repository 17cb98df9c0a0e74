import { route } from "@/lib/api/route";
import { markNoticesRead, markReadRequest } from "@/lib/notices/mark-notices-read";

export const POST = route(
  {
    permission: "account:use",
    summary: "Mark your notices as read",
    body: markReadRequest,
  },
  ({ actor, body }) => markNoticesRead(actor, body),
);
