import type { ReactElement } from "react";
import { BarChart } from "@/components/charts/bar-chart";
import { ChartCard } from "@/components/charts/chart-card";
import { formatFigure, formatShare } from "@/components/charts/format-figure";
import { EmptyState, formatNumber, Stat, Stats } from "@/components/ui";
import { shareOf } from "@/lib/features/reports/suppress";
import type { Group, Reason, WabersSummary } from "@/lib/features/reports/washington/summarize-wabers";

const LEFT_OUT: Record<Reason, string> = {
  notReportable: "not federally reportable",
  excluded: "excluded by the provider",
  rejected: "rejected",
  undetermined: "undetermined, for want of a table",
};

const LEGEND = [{ text: "Participants", hollow: true }, { text: "With a level gain" }];

function GroupsChart({ by, groups, level }: { by: string; groups: readonly Group[]; level: 2 | 3 }): ReactElement {
  const lines = groups.map((group) => ({ ...group, share: formatShare(shareOf(group.gains, group.participants)) }));
  return (
    <ChartCard
      title={`Participants by ${by.toLowerCase()}`}
      level={level}
      table={{
        headings: [by, "Participants", "With a level gain", "Share"],
        rows: lines.map(({ label, participants, gains, share }) => [
          label,
          formatFigure(participants),
          formatFigure(gains),
          share,
        ]),
      }}
    >
      <BarChart
        legend={LEGEND}
        rows={lines.map(({ label, participants, gains, share }) => ({
          name: label,
          bars: [
            { value: participants, text: formatFigure(participants), aside: "", hollow: true },
            { value: gains, text: formatFigure(gains), aside: share },
          ],
        }))}
      />
    </ChartCard>
  );
}

export function SummaryReport({ summary, level }: { summary: WabersSummary; level: 2 | 3 }): ReactElement {
  const { participants, gains, leftOut } = summary;
  const share = shareOf(gains, participants);
  const reasons = Object.entries(LEFT_OUT).flatMap(([reason, words]) => {
    const count = leftOut[reason as Reason];
    return count ? `${formatNumber(count)} ${words}` : [];
  });
  return (
    <>
      <Stats>
        <Stat
          label="Participants"
          value={formatFigure(participants)}
          hint="A student who left and came back counts twice"
        />
        <Stat
          label="With a level gain"
          value={formatFigure(gains)}
          hint={share !== null && `${formatShare(share)} of participants`}
        />
        <Stat label="Left out" value={formatFigure(leftOut.total)} hint={reasons.join("; ")} />
      </Stats>
      <p className="max-w-3xl text-sm text-muted">
        These shares are not the federal measure, which counts each student once and takes in diplomas. It is under
        Federal tables.
      </p>
      {participants === 0 ? (
        <EmptyState title="No student is a participant">
          Each student’s record shows which of the federal criteria they meet.
        </EmptyState>
      ) : (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <GroupsChart by="Entry level" groups={summary.byEntryLevel} level={level} />
          <div className="min-w-0 space-y-4">
            <GroupsChart by="Ethnicity" groups={summary.byEthnicity} level={level} />
            <GroupsChart by="Sex" groups={summary.bySex} level={level} />
          </div>
        </div>
      )}
    </>
  );
}
