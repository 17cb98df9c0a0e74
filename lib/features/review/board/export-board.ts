import { recordAudit, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Cell } from "@/lib/engine/spreadsheet";
import { dayAt } from "@/lib/shared/days";
import { VERDICT_PHRASES } from "../announce-result";
import type { Standing } from "../load-standings";
import { STATUS_LABELS } from "../status";
import { getBoard } from "./get-board";

const yesOrNo = (value: boolean): string => (value ? "Yes" : "No");

const COLUMNS: Record<string, (standing: Standing) => Cell> = {
  Code: ({ organization }) => organization.code,
  College: ({ organization }) => organization.name,
  District: ({ organization }) => organization.districtName,
  "Must report": ({ required }) => yesOrNo(required),
  Status: ({ status }) => STATUS_LABELS[status],
  Late: ({ late }) => yesOrNo(late),
  Due: ({ dueOn }) => dueOn,
  Version: ({ submission }) => submission?.version,
  Sent: ({ submission }) => submission && dayAt(new Date(submission.sentAt)),
  Verdict: ({ verdict }) => verdict && VERDICT_PHRASES[verdict],
  Records: ({ counts }) => counts?.recordsRead,
  "Rejected records": ({ counts }) => counts?.recordsRejected,
  Errors: ({ counts }) => counts?.errors,
  Warnings: ({ counts }) => counts?.warnings,
  Receipt: ({ certification }) => certification?.receipt,
  Certified: ({ certification }) => certification && dayAt(new Date(certification.certifiedAt)),
  "Waivers awaiting a decision": ({ waiversRequested }) => waiversRequested,
};

/** The board as it is filtered and sorted, under a heading row. `name` has no extension. */
export async function exportBoard(
  actor: Actor,
  windowId: string,
  query: unknown,
): Promise<{ name: string; rows: Cell[][] }> {
  const { window, rows } = await getBoard(actor, windowId, query);
  await recordAudit(db(), actor, {
    action: "download.board",
    summary: `${window.title}. Downloaded the board.`,
    state: window.state,
    subject: window.id,
  });
  return {
    name: `board-${window.collection}-${window.term}`,
    rows: [Object.keys(COLUMNS), ...rows.map((standing) => Object.values(COLUMNS).map((read) => read(standing)))],
  };
}
