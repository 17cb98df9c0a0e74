import contentDisposition from "content-disposition";

/** An answer that the browser saves as a file, whatever its name holds. */
export function download(body: BodyInit, name: string, type: string): Response {
  const disposition = contentDisposition(name.replace(/[\p{Cc}/\\]/gu, "_").toWellFormed());
  return new Response(body, { headers: { "Content-Type": type, "Content-Disposition": disposition } });
}
