import { downloadDraft } from "@/lib/features/rule-drafts/download-draft";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";

const TYPE = "application/yaml; charset=utf-8";

export const GET = route(
  { permission: "rules:manage", summary: "Download a draft as a rule file", produces: TYPE },
  async ({ actor, params }) => {
    const { name, source } = await downloadDraft(actor, params.id);
    return download(source, name, TYPE);
  },
);
