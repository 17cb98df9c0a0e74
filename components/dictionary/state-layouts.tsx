import type { ReactElement } from "react";
import { Disclosure, Section, TextLink } from "@/components/ui";
import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook, RuleSet } from "@/lib/engine/rules/model";
import { ruleSetPath } from "@/lib/features/rule-sets/paths";
import { RecordTypesTable } from "./record-types-table";

export function StateLayouts({ rules, dictionary }: { rules: Rulebook; dictionary: RuleSet }): ReactElement {
  const references = dictionary.recordTypes.filter(({ reference }) => reference);
  const caption = `${dictionary.name} reference tables`;
  return (
    <Section
      title={dictionary.name}
      description={
        <>
          Rules version <TextLink href={ruleSetPath(dictionary.rulesVersion)}>{dictionary.rulesVersion}</TextLink>
        </>
      }
      className="space-y-6"
    >
      {dictionary.collections.map(({ id, name, description, records, requiredFiles }) => (
        <Section key={id} level={3} title={name} description={description}>
          <RecordTypesTable
            caption={`Layouts of ${name}`}
            types={records.map((code) => getRecordType(rules, code)).filter(({ reference }) => !reference)}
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
