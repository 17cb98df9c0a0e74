import type { ReactElement } from "react";
import { classNames, formatNumber, TextLink } from "@/components/ui";
import type { BoardQuery } from "@/lib/features/review/board/get-board";
import type { Tally } from "@/lib/features/review/board/load-board";
import { STATUS_LABELS } from "@/lib/features/review/status";
import { boardPath } from "../paths";

const LABELS: Record<keyof Tally, string> = {
  all: "All",
  ...STATUS_LABELS,
  late: "Late",
  waivers: "Asks for a waiver",
  extensions: "Asks for an extension",
};
const SHOWN_ONLY_IF_ANY = ["failed", "incomplete", "waivers", "extensions"];

interface StatusFilterProps {
  windowId: string;
  tally: Tally;
  query: BoardQuery;
}

/** How many colleges have each status. Each count filters the board. */
export function StatusFilter({ windowId, tally, query }: StatusFilterProps): ReactElement {
  const current = query.status ?? "all";
  const keys = (Object.keys(LABELS) as (keyof Tally)[]).filter(
    (key) => tally[key] > 0 || key === current || !SHOWN_ONLY_IF_ANY.includes(key),
  );
  return (
    <nav aria-label="Filter by status">
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(6rem,1fr))] gap-2">
        {keys.map((key) => (
          <li key={key}>
            <TextLink
              href={boardPath(windowId, { ...query, status: key === "all" ? undefined : key })}
              scroll={false}
              aria-current={key === current ? "true" : undefined}
              className={classNames(
                "block h-full rounded-lg border px-3 py-2 text-ink no-underline hover:border-brand",
                key === current ? "border-brand bg-brand-soft ring-1 ring-brand" : "border-line bg-surface",
              )}
            >
              <span
                className={classNames("block text-2xl font-semibold tabular-nums", tally[key] === 0 && "text-muted")}
              >
                {formatNumber(tally[key])}
              </span>{" "}
              <span className="block text-sm leading-tight">{LABELS[key]}</span>
            </TextLink>
          </li>
        ))}
      </ul>
    </nav>
  );
}
