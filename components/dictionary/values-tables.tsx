import type { ReactElement } from "react";
import { Section, Table, Td, Th } from "@/components/ui";
import type { Element, RuleSet } from "@/lib/engine/rules/model";
import { describePeriod } from "./describe";

function describeOthers({ form, usual, unlisted }: Element): string {
  if (form) return `Any other value must be ${form.expected}.`;
  if (unlisted === "error") return "Any other value is an error.";
  if (unlisted === "warning") return "The list may be incomplete, so any other value is only a warning.";
  if (usual)
    return `The list gives meanings only. Another value passes, with a warning unless it is ${usual.expected}.`;
  return "The list gives meanings only. Other values pass too.";
}

export function CodesTable({ dictionary, element }: { dictionary: RuleSet; element: Element }): ReactElement | null {
  if (!element.codes?.length) return null;
  return (
    <Section title="Codes" description={describeOthers(element)}>
      <Table
        caption={`Codes of ${element.id}`}
        head={
          <>
            <Th>Code</Th>
            <Th>Meaning</Th>
          </>
        }
      >
        {element.codes.map((code, index) => (
          <tr key={index}>
            <Th scope="row" nowrap className="font-mono">
              {code.code}
            </Th>
            <Td className="w-full">
              {code.label}
              <p className="text-muted">{describePeriod(dictionary, code)}</p>
              {code.warning && <p className="text-muted">Passes with a warning. {code.warning}</p>}
            </Td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}

export function PositionsTable({ element }: { element: Element }): ReactElement | null {
  if (!element.positions) return null;
  return (
    <Section title="Positions" description="Each character of the value is a separate flag.">
      <Table
        caption={`Positions of ${element.id}`}
        head={
          <>
            <Th numeric>Position</Th>
            <Th>Stands for</Th>
          </>
        }
      >
        {element.positions.map((meaning, index) => (
          <tr key={index}>
            <Th scope="row" numeric>
              {index + 1}
            </Th>
            <Td className="w-full">{meaning}</Td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
