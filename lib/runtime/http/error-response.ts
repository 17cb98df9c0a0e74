import { z } from "zod";
import { Refusal, REFUSAL_STATUS } from "@/lib/shared/refusal";
import { log } from "@/lib/platform/log";

export const errorSchema = z.object({
  error: z.object({
    code: z.enum([...Object.keys(REFUSAL_STATUS), "internal"]),
    message: z.string().describe("Fit to show to a person."),
    fields: z.record(z.string(), z.string()).optional().describe("What is wrong with each field."),
  }),
});

export function errorResponse(error: unknown): Response {
  if (!(error instanceof Refusal)) {
    log.error({ err: error }, "a request failed");
    const message = "Something went wrong on our side. Try again in a moment.";
    return Response.json({ error: { code: "internal", message } }, { status: 500 });
  }
  const { kind, message, fields, status } = error;
  const response = Response.json({ error: { code: kind, message, fields } }, { status });
  if (kind === "unauthenticated") response.headers.set("WWW-Authenticate", "Bearer");
  if (kind === "too_many") response.headers.set("Retry-After", "60");
  return response;
}
