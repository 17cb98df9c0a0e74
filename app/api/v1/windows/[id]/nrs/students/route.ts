import { listNrsStudents, studentsQuery, studentsSchema } from "@/lib/features/reports/nrs/list-nrs-students";
import { openStateNrs } from "@/lib/features/reports/nrs/open-nrs";
import { quarterQuery } from "@/lib/features/reports/washington/open-quarter";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "report:statewide",
    summary: "List the students in a cell of the state's federal tables",
    description: "It needs permission to download confidential values.",
    query: quarterQuery.extend(studentsQuery.omit({ list: true }).shape),
    response: studentsSchema,
  },
  async ({ actor, params, query }) =>
    listNrsStudents(actor, await openStateNrs(actor, params.id, query), query, "export"),
);
