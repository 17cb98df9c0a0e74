import type { ReactElement } from "react";
import { storedRecordPath } from "@/components/submissions/paths";
import { EmptyState, formatNumber, Table, Td, TextLink, Th } from "@/components/ui";
import type { OpenedNrs } from "@/lib/features/reports/nrs/open-nrs";
import type { StudentLine } from "@/lib/states/washington/nrs/schema";

export function NrsStudents({ open, students }: { open: OpenedNrs; students: readonly StudentLine[] }): ReactElement {
  if (students.length === 0) return <EmptyState title="No student is on this list" />;
  const hasNotes = students.some(({ note }) => note);
  const head = (
    <>
      <Th>Student</Th>
      {hasNotes && <Th>Note</Th>}
      {!open.provider && <Th>Provider</Th>}
      <Th numeric>Period</Th>
      <Th>Entry level</Th>
      <Th numeric>Hours</Th>
    </>
  );
  return (
    <Table caption="Students" head={head}>
      {students.map(({ college, ordinal, sid, name, period, entryLevel, hours, note }) => {
        const { submissionId, result } = open.sources.find((source) => source.college === college)!;
        return (
          <tr key={`${college} ${ordinal}`}>
            <Th scope="row">
              <TextLink href={storedRecordPath(submissionId, { record: "tblStudent", ordinal }, result)}>
                {name ? `${name} (${sid})` : `Student ${sid}`}
              </TextLink>
            </Th>
            {hasNotes && <Td wide>{note}</Td>}
            {!open.provider && <Td>{college}</Td>}
            <Td numeric>{period}</Td>
            <Td nowrap>{entryLevel || "Not known"}</Td>
            <Td numeric>{hours === null ? "Not known" : formatNumber(hours)}</Td>
          </tr>
        );
      })}
    </Table>
  );
}
