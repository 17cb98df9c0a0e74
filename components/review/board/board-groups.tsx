import type { ReactElement } from "react";
import { Disclosure, formatCount } from "@/components/ui";
import type { BoardQuery } from "@/lib/features/review/board/get-board";
import { awaitsState, groupBoard } from "@/lib/features/review/board/group-board";
import { tally } from "@/lib/features/review/board/load-board";
import type { Standing } from "@/lib/features/review/load-standings";
import { STATUS_LABELS, STATUSES } from "@/lib/features/review/status";
import { BoardTable } from "./board-table";

/** The rows that fit on a screen or two. A longer board, or group, starts folded. */
export const ROOM = 20;

interface BoardGroupsProps {
  windowId: string;
  rows: readonly Standing[];
  query: BoardQuery;
  by: "status" | "district";
}

export function BoardGroups({ windowId, rows, query, by }: BoardGroupsProps): ReactElement {
  return (
    <div className="space-y-2">
      {groupBoard(rows, by).map(({ key, title, rows: own }) => (
        <Disclosure
          key={key}
          open={by === "status" ? key === "certified" || own.length <= ROOM : rows.length <= ROOM}
          summary={
            <span>
              <span className="font-semibold">{title}</span>{" "}
              <span className="text-sm font-normal text-muted">{sumUp(own, by)}</span>
            </span>
          }
        >
          <BoardTable windowId={windowId} rows={own} query={query} caption={`Colleges: ${title}`} />
        </Disclosure>
      ))}
    </div>
  );
}

/** All that a folded group must not hide. */
function sumUp(rows: readonly Standing[], by: BoardGroupsProps["by"]): string {
  const counts = tally(rows);
  const awaiting = rows.filter(awaitsState).length;
  const sizes =
    by === "status"
      ? [formatCount(counts.all, "college")]
      : STATUSES.map((status) => counts[status] > 0 && `${counts[status]} ${STATUS_LABELS[status].toLowerCase()}`);
  return [...sizes, counts.late > 0 && `${counts.late} late`, awaiting > 0 && `${awaiting} awaiting the state`]
    .filter(Boolean)
    .join(" · ");
}
