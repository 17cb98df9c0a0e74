import type { ReactElement } from "react";
import { BarChart } from "@/components/charts/bar-chart";
import { ChartCard } from "@/components/charts/chart-card";
import { formatFigure } from "@/components/charts/format-figure";
import { Card, formatCount, Stat, Stats, TextLink } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { BREAKDOWNS, NOTES, type Trait } from "@/lib/states/california/ftes/groups";
import type { Ftes, FtesGroup } from "@/lib/states/california/ftes/schema";
import { formatDollars, formatFtes } from "@/lib/states/california/ftes/wording";
import { FtesLosses } from "./ftes-losses";

/** The address of the sections or the claims behind a figure. */
export type DetailPath = (page: "sections" | "claims", query?: object) => string;

interface FtesReportProps {
  rules: Rulebook;
  ftes: Ftes;
  years: readonly [earlier: string, now: string];
  detailPath?: DetailPath;
  collegePath(code: string): string;
}

interface GroupsChartProps extends Pick<FtesReportProps, "years"> {
  by: string;
  groups: readonly FtesGroup[];
  pathOf?(code: string): string;
}

const MOST_CHARTED = 12;

function GroupsChart({ by, groups, years, pathOf }: GroupsChartProps): ReactElement {
  const hasEarlier = groups.some(({ earlier }) => earlier);
  const largest = [...groups].sort((a, b) => (b.ftes ?? -1) - (a.ftes ?? -1)).slice(0, MOST_CHARTED);
  return (
    <ChartCard
      title={`FTES by ${by.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`}
      description={groups.length > MOST_CHARTED && `The ${MOST_CHARTED} largest. The table has all ${groups.length}.`}
      table={{
        headings: [by, ...(hasEarlier ? years : ["FTES"]), "Enrollments", "Not worked out"],
        rows: groups.map((group) => [
          group.name,
          ...(hasEarlier ? [group.earlier ? formatFtes(group.earlier) : "–"] : []),
          formatFtes(group),
          formatFigure(group.enrollments),
          formatFigure(group.notWorkedOut),
        ]),
        links: pathOf && groups.map(({ code }) => pathOf(code)),
      }}
    >
      <BarChart
        legend={hasEarlier ? years.map((text, index) => ({ text, hollow: index === 0 })) : undefined}
        rows={largest.map((group) => ({
          name: group.name,
          bars: [group.earlier, group].flatMap((figure, index) =>
            figure ? { value: figure.ftes, text: formatFtes(figure), hollow: index === 0 } : [],
          ),
        }))}
      />
    </ChartCard>
  );
}

function sayChange({ total, earlier, colleges }: Ftes): string | undefined {
  if (!earlier) return "No accepted data";
  if (earlier.colleges < colleges.length) return `Only ${earlier.colleges} of these ${colleges.length} colleges`;
  if (total === null || !earlier.ftes) return undefined;
  const change = (total / earlier.ftes - 1) * 100;
  return `This term is ${Math.abs(change).toFixed(1)}% ${change < 0 ? "lower" : "higher"}`;
}

function sayWorth({ dollars, enrollments }: Pick<Ftes, "dollars" | "enrollments">): string {
  const parts = [dollars && formatDollars(dollars), enrollments && formatCount(enrollments, "enrollment")];
  return parts.filter(Boolean).join(", from ");
}

export function FtesNotes(): ReactElement {
  return <p className="max-w-4xl text-sm text-muted">{NOTES.join(" ")}</p>;
}

export function FtesReport({ rules, ftes, years, detailPath, collegePath }: FtesReportProps): ReactElement {
  const { total, enrollments, notWorkedOut, earlier, heldBack, gaps, colleges } = ftes;
  const known = enrollments === 0 && notWorkedOut !== 0 ? null : total;
  const chart = (trait: Trait): ReactElement => (
    <GroupsChart
      by={BREAKDOWNS[trait].title}
      groups={ftes[trait]}
      years={years}
      pathOf={detailPath && ((code) => detailPath("sections", { [trait]: code }))}
    />
  );
  return (
    <>
      <Stats>
        <Stat label="Estimated FTES" value={formatFtes({ ftes: known, enrollments })} hint={sayWorth(ftes)} />
        <Stat label={years[0]} value={earlier ? formatFtes(earlier) : "–"} hint={sayChange(ftes)} />
        {heldBack && (
          <Stat
            label="Held back by errors"
            value={formatFtes(heldBack)}
            tone={heldBack.causes.length > 0 ? "danger" : undefined}
            hint={sayWorth(heldBack)}
          />
        )}
        <Stat label="Cannot be worked out" value={formatFigure(notWorkedOut)} hint="Enrollments, not in the estimate" />
      </Stats>
      <FtesNotes />
      {ftes.method.length > 0 && (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <div className="min-w-0 space-y-4">
            {chart("creditStatus")}
            {chart("method")}
            {colleges.length > 1 && <GroupsChart by="College" groups={colleges} years={years} pathOf={collegePath} />}
          </div>
          {chart("discipline")}
        </div>
      )}
      <FtesLosses rules={rules} ftes={ftes} detailPath={detailPath} />
      {gaps.length > 0 && (
        <Card
          title="What cannot be worked out"
          level={3}
          description="These enrollments earn FTES that is not counted above."
        >
          <ul className="list-disc space-y-1 pl-5 text-sm">
            {gaps.map(({ code, name, enrollments }) => (
              <li key={code}>
                {name}: {enrollments === null ? "suppressed" : formatCount(enrollments, "enrollment")}.
              </li>
            ))}
          </ul>
          {detailPath && (
            <TextLink href={detailPath("sections", { only: "not-worked-out" })}>See their sections</TextLink>
          )}
        </Card>
      )}
    </>
  );
}
