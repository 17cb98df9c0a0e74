import type { z } from "zod";
import { type Actor, parseInput, Refusal } from "@/lib/access";
import { idsQuery, openForDownload } from "@/lib/features/results/downloads/start-download";
import type { TableFile } from "@/lib/states/washington/completed/table-files";
import { writeCompleted } from "./download-completed";
import { openQuarter } from "./open-quarter";

export function openApproved(actor: Actor, windowId: string): ReturnType<typeof openQuarter> {
  return openQuarter(actor, windowId, { include: "approved" }, ["wa-student", "wa-wabers"]);
}

/** Every approved college's tables as one set. Each college's share is authorized and audited as its own download is. */
export async function downloadStateTables(
  actor: Actor,
  windowId: string,
  fileName: string,
  input: z.input<typeof idsQuery> = {},
): Promise<TableFile> {
  const { window, shares } = await openApproved(actor, windowId);
  const { ids } = parseInput(idsQuery, input);
  if (shares.length === 0) throw new Refusal("conflict", "No college's tables have been approved in this window yet.");
  const results = [];
  for (const { submissionId, result, college } of shares) {
    results.push(await openForDownload(actor, submissionId, { result, college }));
  }
  return writeCompleted(actor, results, fileName, ids === "full", `state-${window.term}`);
}
