import type { ReactElement } from "react";
import { EmptyState, Section, SeverityTag, Table, Td, Th } from "@/components/ui";
import type { EditTotal } from "@/lib/submissions/queries/edit-totals";
import { EditName } from "./edit-name";
import { FindingCount } from "./finding-count";
import type { FindingsLink } from "./findings-link";

export function EditsTable({
  edits,
  FindingsLink,
}: {
  edits: readonly EditTotal[];
  FindingsLink?: FindingsLink;
}): ReactElement {
  return (
    <Section
      title="Findings by edit"
      description={edits.length > 0 && "An error rejects its record. A warning does not."}
    >
      {edits.length === 0 ? (
        <EmptyState title="No findings">Every record passed every edit that was run.</EmptyState>
      ) : (
        <Table
          caption="Findings of each edit"
          head={
            <>
              <Th>Severity</Th>
              <Th>Edit</Th>
              <Th>Kind</Th>
              <Th numeric>Findings</Th>
            </>
          }
        >
          {edits.map(({ edit, severity, kind, count }) => (
            <tr key={`${edit} ${severity}`}>
              <Td>
                <SeverityTag severity={severity} />
              </Td>
              <Th scope="row" wide className="w-full">
                <EditName edit={edit} />
              </Th>
              <Td className="text-muted capitalize">{kind}</Td>
              <Td numeric>
                <FindingCount count={count} filter={{ edit, severity }} of={edit} FindingsLink={FindingsLink} />
              </Td>
            </tr>
          ))}
        </Table>
      )}
    </Section>
  );
}
