import { z } from "zod";
import { publishDraft, publishInput } from "@/lib/features/rule-drafts/publish-draft";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "rules:manage",
    summary: "Publish a draft",
    body: publishInput,
    response: z.object({ version: z.string(), queued: z.int().describe("Submissions to be checked again.") }),
    status: 201,
  },
  ({ actor, params, body }) => publishDraft(actor, params.id, body),
);
