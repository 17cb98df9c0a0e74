import type { ReactElement } from "react";
import { Disclosure, Section, SeverityTag, Table, Td, Th } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rankCauses, type EditTotal } from "@/lib/features/results/queries/edit-totals";
import { EditName } from "./edit-name";
import { FindingCount } from "./finding-count";
import type { FindingsLink } from "./findings-link";
import { ValueTally } from "./value-tally";

/** A longer table starts folded when "Fix these first" already gives its head. */
const ROOM = 8;

export function EditsTable({
  rules,
  edits,
  FindingsLink,
}: {
  rules: Rulebook;
  edits: readonly EditTotal[];
  FindingsLink?: FindingsLink;
}): ReactElement | null {
  if (edits.length === 0) return null;
  const table = (
    <Table
      caption="Findings of each edit"
      head={
        <>
          <Th>Severity</Th>
          <Th>Edit</Th>
          <Th className="max-sm:hidden">Kind</Th>
          <Th numeric>Findings</Th>
        </>
      }
    >
      {edits.map(({ edit, severity, kind, count, tally }) => (
        <tr key={`${edit} ${severity}`}>
          <Td>
            <SeverityTag severity={severity} />
          </Td>
          <Th scope="row" wide className="w-full">
            <EditName rules={rules} edit={edit} />
            <ValueTally tally={tally} />
          </Th>
          <Td className="text-muted capitalize max-sm:hidden">{kind}</Td>
          <Td numeric>
            <FindingCount count={count} filter={{ edit, severity }} of={edit} FindingsLink={FindingsLink} />
          </Td>
        </tr>
      ))}
    </Table>
  );
  const isFolded = edits.length > ROOM && rankCauses(edits).length > 0;
  return (
    <Section title="Findings by edit" description="An error rejects its record. A warning does not.">
      {isFolded ? <Disclosure summary={`All ${edits.length} edits with findings`}>{table}</Disclosure> : table}
    </Section>
  );
}
