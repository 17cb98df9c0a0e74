import { changeDraft } from "@/lib/features/rule-drafts/change-draft";
import { changeInput } from "@/lib/features/rule-drafts/changes/change-input";
import { draftView, getDraft } from "@/lib/features/rule-drafts/get-draft";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "rules:manage",
    summary: "Make one of the common changes to a draft",
    body: changeInput,
    response: draftView,
  },
  async ({ actor, params, body }) => {
    await changeDraft(actor, params.id, body);
    return getDraft(actor, params.id);
  },
);
