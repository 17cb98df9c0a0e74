import { listNrsStudents, studentsQuery, studentsSchema } from "@/lib/features/reports/nrs/list-nrs-students";
import { openProviderNrs } from "@/lib/features/reports/nrs/open-nrs";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "submission:read",
    summary: "List the students in a cell of a federal table, or on a director's list",
    description: "It needs permission to download confidential values.",
    query: resultQuery.extend(studentsQuery.shape),
    response: studentsSchema,
  },
  async ({ actor, params, query }) =>
    listNrsStudents(actor, await openProviderNrs(actor, params.id, query), query, "export"),
);
