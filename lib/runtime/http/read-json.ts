import { Refusal } from "@/lib/access";

const MAX_JSON_BYTES = 1024 * 1024;

/** Stops reading at the limit, whatever Content-Length says. No body counts as an empty object. */
export async function readJson(request: Request): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) throw new Refusal("too_large", "The request's JSON is larger than 1 MB.");
    chunks.push(chunk);
  }
  try {
    return size === 0 ? {} : JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    throw new Refusal("invalid", "The request's body is not valid JSON.");
  }
}
