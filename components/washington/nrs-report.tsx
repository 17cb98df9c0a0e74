import type { ReactElement, ReactNode } from "react";
import { formatFigure } from "@/components/charts/format-figure";
import { Alert, Section, Stat, Stats, Tabs } from "@/components/ui";
import type { Nrs } from "@/lib/states/washington/nrs/schema";
import {
  formatCell,
  SUPPRESSED_MARK,
  UNAVAILABLE_MARK,
  UNAVAILABLE_MEANING,
} from "@/lib/states/washington/nrs/wording";
import { NrsGrid } from "./nrs-grid";

interface NrsReportProps {
  nrs: Nrs;
  suppressed: boolean;
  /** The id of the table to show. */
  shown?: string;
  tablePath(table: string): string;
  cellPath(cell: string): string;
  /** Between the totals and the tables. */
  children?: ReactNode;
}

export function NrsReport({ nrs, suppressed, shown, tablePath, cellPath, children }: NrsReportProps): ReactElement {
  const { participants, periods, withGain, tables, gaps, notes } = nrs;
  const gains = tables.find(({ id }) => id === "4")!;
  const share = gains.rows.find(({ id }) => id === "total")!.cells.J;
  const table = tables.find(({ id }) => id === shown) ?? gains;
  const legend = `${UNAVAILABLE_MARK}: ${UNAVAILABLE_MEANING}${suppressed ? ` ${SUPPRESSED_MARK}: suppressed.` : ""}`;
  return (
    <>
      <Stats>
        <Stat label="Participants" value={formatFigure(participants)} hint="Each counted once" />
        <Stat label="Periods of participation" value={formatFigure(periods)} />
        <Stat
          label="With a measurable skill gain"
          value={formatFigure(withGain)}
          hint={typeof share === "number" && `${formatCell(share, "share")} of those not excluded`}
        />
      </Stats>
      {gaps.length > 0 && (
        <Alert tone="warning" title="These figures are not complete">
          {gaps.map((gap) => (
            <p key={gap}>{gap}</p>
          ))}
        </Alert>
      )}
      {children}
      <Tabs
        label="Federal tables"
        tabs={tables.map(({ id }) => ({ label: `Table ${id}`, href: tablePath(id), current: id === table.id }))}
      />
      <Section level={3} title={`Table ${table.id}: ${table.title}`} description="Choose a count to see its students.">
        <NrsGrid table={table} cellPath={cellPath} />
        <ul className="max-w-4xl space-y-1 text-sm text-muted">
          {[legend, ...table.notes, ...notes].map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </Section>
    </>
  );
}
