import type { ReactElement, ReactNode } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { Alert, formatCount, formatNumber, Pagination, Section, Stat, Stats } from "@/components/ui";
import type { Reconciliation } from "@/lib/states/california/reconcile/types";
import { EntryList } from "./entry-list";

const PAGE_SIZE = 25;

const LISTS = {
  stateOnly: ["Found only by the state", "Termgate has no rule for these yet. Its admins can see the gaps."],
  both: ["Found by both", "With Termgate’s explanation of each."],
  termgateOnly: ["Found only by Termgate", "The state may report these once the others are fixed."],
} as const;

interface ReconciliationProps {
  submissionId: string;
  outcome: Reconciliation;
  /** The page of each list, by its name. */
  pages: Record<string, string | undefined>;
}

export function ReconciliationView({ submissionId, outcome, pages }: ReconciliationProps): ReactElement {
  const { mismatch, unplaced, otherColleges, termgateOnlyOmitted } = outcome;
  if (mismatch) return <Alert tone="warning">{mismatch}</Alert>;
  const names = Object.keys(LISTS) as (keyof typeof LISTS)[];

  function paged<Item>(name: string, label: string, items: Item[], show: (page: Item[]) => ReactNode): ReactElement {
    const last = Math.ceil(items.length / PAGE_SIZE);
    const page = Math.min(last, Math.max(1, Math.floor(Number(pages[name])) || 1));
    const path = (to: number): string =>
      `${submissionPath(submissionId, "state-report", { ...pages, [name]: to })}#${name}`;
    return (
      <>
        {show(items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE))}
        {last > 1 && (
          <Pagination
            label={`Pages of: ${label}`}
            previous={page > 1 ? path(page - 1) : null}
            next={page < last ? path(page + 1) : null}
            summary={`Page ${formatNumber(page)} of ${formatNumber(last)}`}
          />
        )}
      </>
    );
  }

  return (
    <>
      <Stats>
        {names.map((name) => (
          <Stat
            key={name}
            label={LISTS[name][0]}
            value={outcome[name].length + (name === "termgateOnly" ? termgateOnlyOmitted : 0)}
          />
        ))}
      </Stats>
      {otherColleges > 0 && (
        <Alert>The report also has {formatCount(otherColleges, "row")} for other colleges, left out here.</Alert>
      )}
      {names
        .filter((name) => outcome[name].length > 0)
        .map((name) => (
          <Section key={name} id={name} level={3} title={LISTS[name][0]} description={LISTS[name][1]}>
            {paged(name, LISTS[name][0], outcome[name], (entries) => (
              <EntryList submissionId={submissionId} entries={entries} />
            ))}
          </Section>
        ))}
      {unplaced.length > 0 && (
        <Section
          id="unplaced"
          level={3}
          title="Rows that do not match these files"
          description="The files may have changed since they were sent to the state."
        >
          {paged("unplaced", "Rows that do not match", unplaced, (rows) => (
            <ul className="space-y-1 text-sm wrap-anywhere">
              {rows.map(({ row, record, description, reason }) => (
                <li key={row}>
                  Row {formatNumber(row)}, {record}: {description}. <span className="text-muted">{reason}</span>
                </li>
              ))}
            </ul>
          ))}
        </Section>
      )}
    </>
  );
}
