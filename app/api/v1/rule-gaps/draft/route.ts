import { draftView, getDraft } from "@/lib/features/rule-drafts/get-draft";
import { draftGaps } from "@/lib/features/state-reports/draft-gaps";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  { permission: "rules:manage", summary: "Start a draft that closes the plain gaps", response: draftView, status: 201 },
  async ({ actor }) => getDraft(actor, await draftGaps(actor)),
);
