import { acceptedFtesQuery, acceptedFtesSchema, getAcceptedFtes } from "@/lib/features/reports/ftes/get-accepted-ftes";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "report:read",
    summary: "Estimate FTES from accepted data, for a college, a district or the state",
    query: acceptedFtesQuery,
    response: acceptedFtesSchema,
  },
  ({ actor, query }) => getAcceptedFtes(actor, query),
);
