import { z } from "zod";
import { auditEntryView, auditQuery, searchAudit } from "@/lib/access/search-audit";
import { pagingFields } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "audit:read",
    summary: "Search the audit log, newest first",
    query: auditQuery,
    response: z.object({ entries: z.array(auditEntryView), ...pagingFields }),
  },
  ({ actor, query }) => searchAudit(actor, query),
);
