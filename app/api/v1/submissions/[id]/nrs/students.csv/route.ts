import { downloadNrsStudents, studentsFileQuery } from "@/lib/features/reports/nrs/list-nrs-students";
import { openProviderNrs } from "@/lib/features/reports/nrs/open-nrs";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { CONTENT_TYPES } from "@/lib/states/washington/completed/table-files";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download the students in a cell of a federal table, or on a director's list",
    description: "It needs permission to download confidential values.",
    query: resultQuery.extend(studentsFileQuery.shape),
    produces: "text/csv",
  },
  async ({ actor, params, query }) => {
    const { body, name } = await downloadNrsStudents(actor, await openProviderNrs(actor, params.id, query), query);
    return download(body, name, CONTENT_TYPES.csv);
  },
);
