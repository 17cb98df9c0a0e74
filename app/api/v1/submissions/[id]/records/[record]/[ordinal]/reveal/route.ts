import { route } from "@/lib/api/route";
import { recordSchema } from "@/lib/api/schemas/records";
import { recordAddress } from "@/lib/submissions/queries/open-record";
import { revealRecord } from "@/lib/submissions/queries/reveal-record";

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
