import { ruleSetOf } from "@/lib/engine/rules/lookup";
import { publishedRules } from "@/lib/features/rule-sets";
import { download } from "@/lib/runtime/http/download";
import { nameTemplates, writeTemplate } from "@/lib/states/washington/completed/write-template";

/** Public: a template holds only the dictionary's column names. */
export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const ruleSet = ruleSetOf(await publishedRules(), "WA");
  const template = writeTemplate(ruleSet, (await params).file);
  if (!template) return new Response(`There is no such template. ${nameTemplates(ruleSet)}`, { status: 404 });
  return download(template.body, template.name, template.type);
}
