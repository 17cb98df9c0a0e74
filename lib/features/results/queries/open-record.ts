import { z } from "zod";
import { notFound, parseInput, type Actor } from "@/lib/access";
import type { RecordRow } from "../blocks/lists";
import { findRows } from "../blocks/read-blocks";
import { recordsOf } from "../read-records";
import { openResult, partsOf, resultQuery, type OpenedResult } from "./open-result";

export const recordAddress = resultQuery.pick({ result: true }).extend({
  record: z.string().max(100),
  ordinal: z.coerce.number().pipe(z.int32()),
});

export type RecordAddress = z.input<typeof recordAddress>;

export async function openRecord(
  actor: Actor,
  id: string,
  input: RecordAddress,
): Promise<{ open: OpenedResult; row: RecordRow }> {
  const { record, ordinal, result } = parseInput(recordAddress, input);
  const open = await openResult(actor, id, { result });
  const [row] = open ? await findRows(recordsOf(partsOf(open), record), [ordinal]) : [];
  if (!open || !row) throw notFound("record");
  return { open, row };
}
