import { route } from "@/lib/api/route";
import { withdrawalInput, withdrawApproval } from "@/lib/submissions/cycle/withdraw-approval";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Withdraw an approval",
    body: withdrawalInput,
  },
  ({ actor, params, body }) => withdrawApproval(actor, params.id, body),
);
