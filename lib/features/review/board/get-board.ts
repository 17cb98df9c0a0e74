import { z } from "zod";
import { authorize, openWindow, parseInput, type Actor } from "@/lib/access";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import type { Standing } from "../load-standings";
import { STATUSES } from "../status";
import { awaitsState } from "./group-board";
import { loadBoard, tally, type Tally } from "./load-board";
import { isOverdue } from "./remind-colleges";

const SORT_KEYS = {
  attention: (standing) => (awaitsState(standing) ? 0 : standing.status === "not_started" ? 2 : 1),
  name: ({ organization }) => organization.name,
  status: ({ status }) => STATUSES.indexOf(status),
  records: ({ counts }) => counts?.recordsRead,
  errors: ({ counts }) => counts?.errors,
  warnings: ({ counts }) => counts?.warnings,
  sent: ({ submission }) => submission?.sentAt,
  due: ({ dueOn }) => dueOn,
} satisfies Record<string, (standing: Standing) => string | number | undefined>;

export type BoardSort = keyof typeof SORT_KEYS;

export const boardQuery = z.object({
  status: z
    .enum([...STATUSES, "late", "waivers", "extensions"])
    .optional()
    .describe('A status, or "late", or "waivers" or "extensions" for those that ask for one.'),
  q: z.string().max(200).optional().describe("Part of a college's name or code, or of its district's name."),
  sort: z
    .enum(Object.keys(SORT_KEYS) as BoardSort[])
    .optional()
    .describe('By default "attention": those that await a decision, those that have started, then the rest.'),
  order: z.enum(["ascending", "descending"]).optional(),
  group: z.enum(["status", "district", "none"]).optional().describe("How `groups` divides the rows."),
});

export type BoardQuery = z.output<typeof boardQuery>;

export interface Board {
  window: WindowView;
  /** Of the whole window, whatever the filter. */
  tally: Tally;
  /** How many of the whole window are late and have yet to certify. */
  overdue: number;
  rows: Standing[];
}

export async function getBoard(actor: Actor, windowId: string, input: unknown = {}): Promise<Board> {
  authorize(actor, "review:read");
  const query = parseInput(boardQuery, input);
  const window = describeWindow(await openWindow(actor, windowId));
  const standings = await loadBoard(actor, window);
  const rows = standings.filter((standing) => hasStatus(standing, query.status) && isNamed(standing, query.q));
  return {
    window,
    tally: tally(standings),
    overdue: standings.filter(isOverdue).length,
    rows: rows.sort(comparer(query)),
  };
}

function hasStatus(standing: Standing, status: BoardQuery["status"]): boolean {
  if (status === "late") return standing.late;
  if (status === "waivers") return standing.waiversRequested > 0;
  if (status === "extensions") return standing.askedUntil !== null;
  return !status || standing.status === status;
}

function isNamed({ organization: { name, code, districtName } }: Standing, search = ""): boolean {
  const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain(`${name} ${code} ${districtName ?? ""}`).includes(plain(search.trim()));
}

/** Rows with nothing to sort by come last, whichever the order. */
function comparer({ sort = "attention", order }: BoardQuery): (a: Standing, b: Standing) => number {
  const direction = order === "descending" ? -1 : 1;
  return (a, b) => {
    const [first, second] = [SORT_KEYS[sort](a), SORT_KEYS[sort](b)];
    if (first === undefined || second === undefined) return Number(first === undefined) - Number(second === undefined);
    return direction * (typeof first === "number" ? first - Number(second) : first.localeCompare(String(second), "en"));
  };
}
