import type { ReactElement } from "react";
import { Disclosure, Section } from "@/components/ui";
import { getRecordType } from "@/lib/states";
import type { RuleSet } from "@/lib/engine/rules/model";
import { RecordTypesTable } from "./record-types-table";

export function StateLayouts({ dictionary }: { dictionary: RuleSet }): ReactElement {
  const references = dictionary.recordTypes.filter(({ reference }) => reference);
  const caption = `${dictionary.name} reference tables`;
  return (
    <Section title={dictionary.name} description={`Rules version ${dictionary.rulesVersion}`} className="space-y-6">
      {dictionary.collections.map(({ id, name, description, records, requiredFiles }) => (
        <Section key={id} level={3} title={name} description={description}>
          <RecordTypesTable
            caption={`Layouts of ${name}`}
            types={records.map(getRecordType).filter(({ reference }) => !reference)}
            requiredFiles={requiredFiles}
          />
        </Section>
      ))}
      <Disclosure summary={`${caption} (${references.length})`}>
        <RecordTypesTable caption={caption} types={references} />
      </Disclosure>
    </Section>
  );
}
