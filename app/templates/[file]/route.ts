import { download } from "@/lib/runtime/http/download";
import { TEMPLATE_NAMES, writeTemplate } from "@/lib/states/washington/completed/write-template";

/** Public: a template holds only the dictionary's column names. */
export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const template = writeTemplate((await params).file);
  if (!template) return new Response(`There is no such template. ${TEMPLATE_NAMES}`, { status: 404 });
  return download(template.body, template.name, template.type);
}
