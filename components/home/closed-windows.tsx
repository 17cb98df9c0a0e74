import type { ReactElement } from "react";
import { StatusTag } from "@/components/review/status-tag";
import { submissionPath } from "@/components/submissions/paths";
import { Section, Table, Td, TextLink, Th, formatDate } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";
import { type StaffWindow } from "@/lib/features/review/list-staff-windows";
import { EarlierVersions } from "@/components/review/earlier-versions";
import { collegePath } from "@/components/review/paths";

export function ClosedWindows({ entries }: { entries: readonly StaffWindow[] }): ReactElement | null {
  if (entries.length === 0) return null;
  const isDistrict = entries.some(({ colleges }) => colleges.length > 0);
  return (
    <Section
      title="Closed windows"
      description="Open one to read its history, write to the state or ask for an extension."
    >
      <Table
        caption="Your submissions to closed windows"
        head={
          <>
            <Th>Window</Th>
            {isDistrict && <Th>For</Th>}
            <Th>Was due</Th>
            <Th>Status</Th>
            <Th>Latest</Th>
          </>
        }
      >
        {entries.flatMap((entry) =>
          standingsOf(entry).map((standing) => {
            const { organization, dueOn, status, late, submission } = standing;
            return (
              <tr key={`${entry.window.id} ${organization.id}`}>
                <Th scope="row" className="min-w-48">
                  <TextLink href={collegePath(entry.window.id, organization.code)}>{entry.window.title}</TextLink>
                </Th>
                {isDistrict && <Td>{organization.name}</Td>}
                <Td nowrap>{formatDate(dueOn)}</Td>
                <Td>
                  <StatusTag status={status} late={late} />
                  <EarlierVersions standing={standing} />
                </Td>
                <Td nowrap>
                  {submission && <TextLink href={submissionPath(submission.id)}>Version {submission.version}</TextLink>}
                </Td>
              </tr>
            );
          }),
        )}
      </Table>
    </Section>
  );
}

function standingsOf({ standing, colleges }: StaffWindow): Standing[] {
  const concerned = colleges.filter(({ required, submission }) => required || submission);
  return concerned.length > 0 ? concerned : [standing];
}
