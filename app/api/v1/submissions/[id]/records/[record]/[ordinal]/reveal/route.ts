import { route } from "@/lib/runtime/http/route";
import { recordSchema } from "@/lib/runtime/http/schemas/records";
import { recordAddress } from "@/lib/features/results/queries/open-record";
import { revealRecord } from "@/lib/features/results/queries/reveal-record";

export const POST = route(
  {
    permission: "protected:reveal",
    summary: "Reveal a record's protected values",
    description: "Reads the record from its original, and writes the reveal to the audit log.",
    query: recordAddress.pick({ result: true }),
    response: recordSchema.pick({ text: true, elements: true }),
  },
  ({ actor, params: { id, record, ordinal }, query }) =>
    revealRecord(actor, id, { ...query, record, ordinal }, actor.via === "portal" ? "page" : "export"),
);
