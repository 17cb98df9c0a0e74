import { z } from "zod";
import {
  organizationsQuery,
  organizationView,
  pageOfOrganizations,
} from "@/lib/features/organizations/list-organizations";
import { pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "account:use",
    summary: "List the colleges, districts and providers that you reach",
    query: organizationsQuery.extend(pagingQuery.shape),
    response: z.object({ organizations: z.array(organizationView), ...pagingFields }),
  },
  ({ actor, query }) => pageOfOrganizations(actor, query),
);
