import { parseSampleName } from "@/components/check/sample-path";
import { download } from "@/lib/runtime/http/download";
import { streamOfText, zipStream } from "@/lib/engine/spreadsheet";
import { rulesOfTerm } from "@/lib/features/rule-sets";
import { piecesOf } from "@/lib/states/synthetic/file";
import { generateSample } from "../generate-sample";

/** Public: every record is made up. */
export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const { file: name } = await params;
  const sample = parseSampleName(name);
  const files = sample && generateSample(await rulesOfTerm(sample), sample);
  if (!files) return new Response("There is no such sample.", { status: 404 });
  const zip = zipStream(files.map((file) => ({ name: file.name, content: streamOfText(piecesOf(file)) })));
  return download(zip, name, "application/zip");
}
