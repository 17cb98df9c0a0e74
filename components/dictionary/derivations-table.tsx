import type { ReactElement } from "react";
import { Section, Table, Td, Th } from "@/components/ui";
import { ruleSetOfRecord } from "@/lib/engine/rules/lookup";
import type { Derivation, RecordType, Rulebook } from "@/lib/engine/rules/model";
import { describePeriod } from "./describe";
import { ElementLinks } from "./entry-links";

const DISAGREEMENT = { error: "Error", warning: "Warning", none: "Stands" };

interface DerivationsTableProps {
  rules: Rulebook;
  title: string;
  type: RecordType;
  derivations: readonly Derivation[];
}

export function DerivationsTable({ rules, title, type, derivations }: DerivationsTableProps): ReactElement | null {
  if (derivations.length === 0) return null;
  return (
    <Section title={title} description="Termgate fills in a blank, and compares a reported value with its own.">
      <Table
        caption={title}
        head={
          <>
            <Th>Column</Th>
            <Th>Rule</Th>
            <Th>A value that disagrees</Th>
          </>
        }
      >
        {derivations.map((derivation, index) => (
          <tr key={index}>
            <Th scope="row" nowrap>
              <ElementLinks rules={rules} ids={[derivation.element]} record={type.code} />
            </Th>
            <Td wide>
              {derivation.rule}
              <p className="text-muted">{describePeriod(ruleSetOfRecord(rules, type.code), derivation)}</p>
              {derivation.reads.length > 0 && (
                <p className="text-muted">
                  Reads <ElementLinks rules={rules} ids={derivation.reads} record={type.code} />
                </p>
              )}
            </Td>
            <Td>{DISAGREEMENT[derivation.severity ?? "error"]}</Td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
