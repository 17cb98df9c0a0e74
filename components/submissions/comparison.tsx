import type { ReactElement } from "react";
import {
  Alert,
  EmptyState,
  Section,
  SeverityTag,
  Stat,
  Stats,
  Table,
  Tabs,
  Td,
  TextLink,
  Th,
  formatNumber,
} from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Change, VersionComparison } from "@/lib/features/results/queries/compare-versions";
import { CursorPagination } from "./cursor-pagination";
import { EditName } from "./edit-name";
import { FindingsTable } from "./findings-table";
import { recordPathOf, submissionPath } from "./paths";

interface ComparisonProps {
  rules: Rulebook;
  id: string;
  query: Record<string, string>;
  /** Of each version, by its id. */
  names: Record<string, string>;
  comparison: Promise<VersionComparison>;
}

const LABELS: Record<Change, string> = { fixed: "Fixed", new: "New", remaining: "Remaining" };
const CHANGES = Object.keys(LABELS) as Change[];

export async function Comparison({ rules, id, query, names, comparison }: ComparisonProps): Promise<ReactElement> {
  const { older, newer, totals, edits, show, findings, truncated, ...cursors } = await comparison;
  if (edits.length === 0) return <EmptyState title="Neither version has any findings" />;
  const listPath = (change: Change, edit?: string): string =>
    `${submissionPath(id, "compare", { with: query.with, show: change, edit })}#changes`;
  const listed = edits.find(({ edit }) => edit === query.edit) ?? totals;
  return (
    <div className="space-y-8">
      {truncated && (
        <Alert tone="warning">A version had more findings than are stored. Only the stored ones are compared.</Alert>
      )}
      <Stats>
        <Stat label="Fixed" value={totals.fixed} tone="success" hint={`Only in ${lowerFirst(names[older])}`} />
        <Stat
          label="New"
          value={totals.new}
          tone={totals.new > 0 ? "danger" : undefined}
          hint={`Only in ${lowerFirst(names[newer])}`}
        />
        <Stat label="Remaining" value={totals.remaining} hint="In both" />
      </Stats>
      <Table
        caption="Changes for each edit"
        head={
          <>
            <Th>Severity</Th>
            <Th>Edit</Th>
            {CHANGES.map((change) => (
              <Th key={change} numeric>
                {LABELS[change]}
              </Th>
            ))}
          </>
        }
      >
        {edits.map((row) => (
          <tr key={row.edit}>
            <Td>
              <SeverityTag severity={row.severity} />
            </Td>
            <Th scope="row" wide className="w-full">
              <EditName rules={rules} edit={row.edit} />
            </Th>
            {CHANGES.map((change) => (
              <Td key={change} numeric>
                {row[change] === 0 ? (
                  <span className="text-muted">0</span>
                ) : (
                  <TextLink href={listPath(change, row.edit)} className="inline-block min-w-6 font-semibold">
                    {formatNumber(row[change])}
                    <span className="sr-only">
                      {" "}
                      {change} findings of {row.edit}
                    </span>
                  </TextLink>
                )}
              </Td>
            ))}
          </tr>
        ))}
      </Table>
      <Section
        id="changes"
        level={3}
        title={query.edit ? `Findings of ${query.edit}` : "Findings"}
        actions={query.edit && <TextLink href={listPath(show)}>Show every edit</TextLink>}
      >
        <Tabs
          label="Kind of change"
          tabs={CHANGES.map((change) => ({
            label: `${LABELS[change]} (${formatNumber(listed[change])})`,
            href: listPath(change, query.edit),
            current: change === show,
          }))}
        />
        {findings.length === 0 ? (
          <EmptyState title={`No ${show} findings`} />
        ) : (
          <CursorPagination
            path={submissionPath(id, "compare")}
            query={{ ...query, show }}
            cursors={cursors}
            shown={findings.length}
            total={listed[show]}
            noun="finding"
          >
            <FindingsTable
              findings={findings}
              recordPath={(finding) => recordPathOf(show === "fixed" ? older : newer, finding)}
            />
          </CursorPagination>
        )}
      </Section>
    </div>
  );
}

function lowerFirst(text: string): string {
  return text[0].toLowerCase() + text.slice(1);
}
