import type { Standing } from "../load-standings";
import { STATUS_LABELS, type Status } from "../status";

export interface BoardGroup {
  /** A status, or a district's id. "" holds the colleges of no district. */
  key: string;
  title: string;
  rows: Standing[];
}

/** What the state must act on comes first, and what has yet to start or is done comes last. */
const STATUS_ORDER: readonly Status[] = [
  "certified",
  "failed",
  "returned",
  "rejected",
  "incomplete",
  "accepted",
  "validating",
  "not_started",
  "approved",
];

export function awaitsState({ status, waiversRequested, askedUntil }: Standing): boolean {
  return status === "certified" || waiversRequested > 0 || askedUntil !== null;
}

/** Each group keeps the order of its rows. */
export function groupBoard(rows: readonly Standing[], by: "status" | "district"): BoardGroup[] {
  if (by === "status") {
    return STATUS_ORDER.map((key) => ({
      key,
      title: STATUS_LABELS[key],
      rows: rows.filter(({ status }) => status === key),
    })).filter((group) => group.rows.length > 0);
  }
  const groups = new Map<string, BoardGroup>();
  for (const row of rows) {
    const { id, name, kind, districtId, districtName } = row.organization;
    const [key, title] = kind === "district" ? [id, name] : [districtId ?? "", districtName ?? "No district"];
    if (!groups.has(key)) groups.set(key, { key, title, rows: [] });
    groups.get(key)!.rows.push(row);
  }
  return [...groups.values()].sort((a, b) => Number(!a.key) - Number(!b.key) || a.title.localeCompare(b.title, "en"));
}
