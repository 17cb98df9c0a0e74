import { draftView, getDraft } from "@/lib/features/rule-drafts/get-draft";
import { newDraftInput, openDraft } from "@/lib/features/rule-drafts/open-draft";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "rules:manage",
    summary: "Start a draft of the rules",
    description: "From a rule file, or else from the set in use. A file with problems makes a draft that lists them.",
    body: newDraftInput,
    response: draftView,
    status: 201,
  },
  async ({ actor, body }) => getDraft(actor, await openDraft(actor, body)),
);
