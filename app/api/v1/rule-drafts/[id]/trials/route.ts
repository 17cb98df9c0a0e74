import { draftView, getDraft } from "@/lib/features/rule-drafts/get-draft";
import { startTrial, trialInput } from "@/lib/features/rule-drafts/trials/start-trial";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "rules:manage",
    summary: "Try a draft on a window's latest submissions",
    description: "It changes nothing. Get the draft again to follow the trial's progress.",
    body: trialInput,
    response: draftView,
    status: 201,
  },
  async ({ actor, params, body }) => {
    await startTrial(actor, params.id, body);
    return getDraft(actor, params.id);
  },
);
