import { route } from "@/lib/runtime/http/route";
import { withdrawalInput, withdrawApproval } from "@/lib/features/review/withdraw-approval";

export const POST = route(
  {
    permission: "review:decide",
    summary: "Withdraw an approval",
    body: withdrawalInput,
  },
  ({ actor, params, body }) => withdrawApproval(actor, params.id, body),
);
