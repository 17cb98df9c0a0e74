import type { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import { resultViewFor } from "@/lib/access/masking";
import { csvStream } from "@/lib/engine/spreadsheet";
import { findingFilter, selectGroups } from "../queries/select-findings";
import { findingRows } from "./finding-rows";
import { idsQuery, openForDownload, startExport, type Download } from "./start-download";

export const findingsCsvQuery = findingFilter.extend(idsQuery.shape);

export async function downloadFindingsCsv(
  actor: Actor,
  id: string,
  input: z.input<typeof findingsCsvQuery> = {},
): Promise<Download> {
  const query = parseInput(findingsCsvQuery, input);
  const open = await openForDownload(actor, id, query);
  const selection = await selectGroups(resultViewFor(actor, "export", open), open, query);
  const edit = query.edit && selection.groups[0]?.edit;
  const whose = `every record with a finding${edit ? ` of ${edit}` : ""}`;
  const started = await startExport(actor, open, "findings", query.ids === "full" && whose);
  return { name: `${started.stem}.csv`, body: csvStream(findingRows(started, selection)) };
}
