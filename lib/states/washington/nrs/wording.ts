import { formatNumber } from "@/lib/shared/format";
import { type NrsCell, type NrsTable, SUPPRESSED, UNAVAILABLE } from "./schema";

export const UNAVAILABLE_MARK = "n/a";
export const UNAVAILABLE_MEANING = "WABERS+ cannot feed this cell, or the table that would was not sent.";
export const SUPPRESSED_MARK = "*";

/** The tables whose columns go by letter on the federal forms. */
export const isLettered = ({ id }: NrsTable): boolean => id.startsWith("4");

export function formatCell(cell: NrsCell, kind: NrsTable["columns"][number]["kind"]): string {
  if (cell === null) return "–";
  if (cell === UNAVAILABLE) return UNAVAILABLE_MARK;
  if (cell === SUPPRESSED) return SUPPRESSED_MARK;
  return kind === "share" ? `${(cell * 100).toFixed(2)}%` : formatNumber(cell);
}
