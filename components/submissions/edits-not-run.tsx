import type { ReactElement } from "react";
import { Section, Table, Td, Th } from "@/components/ui";
import type { NotRun } from "@/lib/engine/validation/types";
import { EditLink } from "./edit-name";

export function EditsNotRun({ notRun }: { notRun: readonly NotRun[] }): ReactElement | null {
  if (notRun.length === 0) return null;
  const reasons = [...new Set(notRun.map(({ reason }) => reason))];
  return (
    <Section
      title="Edits not run"
      description="These lacked a file or a reference table, so they neither passed nor failed."
    >
      <Table
        caption="Edits that were not run, by reason"
        head={
          <>
            <Th>Why</Th>
            <Th>Edits</Th>
          </>
        }
      >
        {reasons.map((reason) => (
          <tr key={reason}>
            <Td wide className="w-1/2">
              {reason}
            </Td>
            <Td wide>
              <ul className="-my-0.5 flex flex-wrap gap-x-4">
                {notRun
                  .filter((entry) => entry.reason === reason)
                  .map(({ edit }) => (
                    <li key={edit}>
                      <EditLink edit={edit} />
                    </li>
                  ))}
              </ul>
            </Td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
