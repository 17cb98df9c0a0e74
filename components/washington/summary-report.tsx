import type { ReactElement } from "react";
import { EmptyState, formatNumber, formatPercent, Section, Stat, Stats, Table, Td, Th } from "@/components/ui";
import type { Group, WabersSummary } from "@/lib/reports/washington/summarise";

const LEFT_OUT: Record<keyof WabersSummary["leftOut"], string> = {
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
          <Td numeric>{formatNumber(participants)}</Td>
          <Td numeric>{formatNumber(gains)}</Td>
          <Td numeric>{formatPercent(gains / participants)}</Td>
        </tr>
      ))}
    </Table>
  );
}

export function SummaryReport({ summary, level }: { summary: WabersSummary; level: 2 | 3 }): ReactElement {
  const { students, participants, gains, leftOut } = summary;
  const reasons = Object.entries(LEFT_OUT).flatMap(([reason, words]) => {
    const count = leftOut[reason as keyof typeof leftOut];
    return count > 0 ? `${formatNumber(count)} ${words}` : [];
  });
  return (
    <>
      <Stats>
        <Stat label="Participants" value={participants} hint="A student who left and came back counts twice" />
        <Stat
          label="With a level gain"
          value={gains}
          hint={participants > 0 && `${formatPercent(gains / participants)} of participants`}
        />
        <Stat label="Left out" value={students - participants} hint={reasons.join("; ")} />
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
