import type { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { writeTransmittal } from "@/lib/states/california/write-transmittal";
import { resultQuery } from "../queries/open-result";
import { addCounts } from "../queries/record-counts";
import { auditDownload, openForDownload, reporterOf, type Download } from "./start-download";

/** The TX file that counts the records of a California set, or of the caller's part of one. */
export async function downloadTransmittal(
  actor: Actor,
  id: string,
  input: z.input<typeof resultQuery> = {},
): Promise<Download> {
  const open = await openForDownload(actor, id, parseInput(resultQuery, input));
  const { state, term } = open.opened.submission.window;
  if (state !== "CA") throw new Refusal("invalid", "Only California's collections have a TX file.");
  const records = addCounts(open.chosen.map((part) => part.records));
  const { name, text } = writeTransmittal({ reporter: reporterOf(open), term, records });
  await auditDownload(actor, open, "transmittal");
  return { name, body: text };
}
