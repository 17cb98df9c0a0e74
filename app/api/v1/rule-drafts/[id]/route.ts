import { discardDraft } from "@/lib/features/rule-drafts/discard-draft";
import { draftView, getDraft } from "@/lib/features/rule-drafts/get-draft";
import { replaceDraftFile, replacementInput } from "@/lib/features/rule-drafts/save-draft";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "rules:manage",
    summary: "Get a draft, with its problems, examples, differences and trials",
    response: draftView,
  },
  ({ actor, params }) => getDraft(actor, params.id),
);

export const PUT = route(
  { permission: "rules:manage", summary: "Replace a draft's rule file", body: replacementInput, response: draftView },
  async ({ actor, params, body }) => {
    await replaceDraftFile(actor, params.id, body);
    return getDraft(actor, params.id);
  },
);

export const DELETE = route({ permission: "rules:manage", summary: "Discard a draft" }, ({ actor, params }) =>
  discardDraft(actor, params.id),
);
