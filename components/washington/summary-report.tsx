import type { ReactElement } from "react";
import { formatFigure, formatShare } from "@/components/charts/format-figure";
import { EmptyState, formatNumber, Section, Stat, Stats, Table, Td, Th } from "@/components/ui";
import { shareOf } from "@/lib/reports/suppress";
import type { Group, Reason, WabersSummary } from "@/lib/reports/washington/summarise";

const LEFT_OUT: Record<Reason, string> = {
  notReportable: "not federally reportable",
  excluded: "excluded by the provider",
  rejected: "rejected",
  undetermined: "undetermined, for want of a table",
};

function GroupsTable({
  title,
  heading,
  groups,
}: {
  title: string;
  heading: string;
  groups: readonly Group[];
}): ReactElement {
  return (
    <Table
      caption={title}
      head={
        <>
          <Th>{heading}</Th>
          <Th numeric>Participants</Th>
          <Th numeric>With a level gain</Th>
          <Th numeric>Share</Th>
        </>
      }
    >
      {groups.map(({ code, label, participants, gains }) => (
        <tr key={code}>
          <Th scope="row">{label}</Th>
          <Td numeric>{formatFigure(participants)}</Td>
          <Td numeric>{formatFigure(gains)}</Td>
          <Td numeric>{formatShare(shareOf(gains, participants))}</Td>
        </tr>
      ))}
    </Table>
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
      {participants === 0 ? (
        <EmptyState title="No student is a participant">
          Each student’s record shows which of the federal criteria they meet.
        </EmptyState>
      ) : (
        <>
          <Section title="By entry level" level={level}>
            <GroupsTable
              title="Participants and level gains by entry level"
              heading="Entry level"
              groups={summary.byEntryLevel}
            />
          </Section>
          <Section title="By ethnicity" level={level}>
            <GroupsTable title="Participants by ethnicity" heading="Ethnicity" groups={summary.byEthnicity} />
          </Section>
          <Section title="By sex" level={level}>
            <GroupsTable title="Participants by sex" heading="Sex" groups={summary.bySex} />
          </Section>
        </>
      )}
    </>
  );
}
