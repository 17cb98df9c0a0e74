import { sourceOf } from "@/lib/features/rule-drafts/open-draft";
import { findRuleSet } from "@/lib/features/rule-sets/get-rule-set";
import { loadRuleSet } from "@/lib/features/rule-sets/load-rules";
import { download } from "@/lib/runtime/http/download";
import { errorResponse } from "@/lib/runtime/http/error-response";

/** Public, as the dictionary is: the check in the browser reads the JSON, and `termgate check --rules` the YAML. */
export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const { file } = await params;
  const [, name = "", format] = /^(.+)\.(json|yaml)$/.exec(file) ?? [];
  try {
    const { version } = await findRuleSet(name);
    if (format === "json") return Response.json((await loadRuleSet(version)).document);
    return download(await sourceOf(version), file, "application/yaml; charset=utf-8");
  } catch (error) {
    return errorResponse(error);
  }
}
