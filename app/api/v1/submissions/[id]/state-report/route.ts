import { type Actor, notFound } from "@/lib/access";
import { addStateReport, stateReportInput } from "@/lib/features/state-reports/add-state-report";
import { getReconciliation, type StoredReconciliation } from "@/lib/features/state-reports/get-reconciliation";
import { route } from "@/lib/runtime/http/route";
import { reconciliationSchema } from "@/lib/runtime/http/schemas/state-report";

async function read(actor: Actor, id: string): Promise<StoredReconciliation> {
  const reconciliation = await getReconciliation(actor, id, "export");
  if (!reconciliation) throw notFound("report");
  return reconciliation;
}

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read the state's error report beside a submission's findings",
    description: "It has the fields that `termgate reconcile --json` prints.",
    response: reconciliationSchema,
  },
  ({ actor, params }) => read(actor, params.id),
);

export const POST = route(
  {
    permission: "submission:create",
    summary: "Add the state's error report to a submission",
    description: "It replaces an earlier one. A report that is about other files is refused.",
    body: stateReportInput,
    response: reconciliationSchema,
    status: 201,
  },
  async ({ actor, params, body }) => {
    await addStateReport(actor, params.id, body);
    return read(actor, params.id);
  },
);
