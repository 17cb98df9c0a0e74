import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { CatalogTable } from "@/components/dictionary/catalog-table";
import { DerivationsTable } from "@/components/dictionary/derivations-table";
import {
  capitalize,
  describeCheck,
  describeColumns,
  describePeriod,
  PROTECTIONS,
} from "@/components/dictionary/describe";
import { DICTIONARY_CRUMB } from "@/components/dictionary/dictionary-header";
import { editsOfElement, type ElementEntry } from "@/components/dictionary/entries";
import { elementPath, recordPath } from "@/components/dictionary/paths";
import { CodesTable, PositionsTable } from "@/components/dictionary/values-tables";
import { Card, DefinitionList, PageHeader, Section, TextLink } from "@/components/ui";
import { findElement, findRecordType, ruleSetOfRecord } from "@/lib/engine/rules/lookup";
import type { Element, RecordType } from "@/lib/engine/rules/model";
import { publishedRules } from "@/lib/features/rule-sets";

interface Props {
  params: Promise<{ record: string; element: string }>;
}

async function entryOf({ params }: Props): Promise<ElementEntry> {
  const rules = await publishedRules();
  const { record, element } = await params;
  const type = findRecordType(rules, record) ?? notFound();
  return { type, element: findElement(type, element) ?? notFound() };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { type, element } = await entryOf(props);
  return { title: `${element.id} in ${type.code}: ${element.name}` };
}

function describeBlank(type: RecordType, { id, start, required, expected }: Element): string {
  if (type.derivations?.some(({ element }) => element === id)) return "Filled in, where the inputs are at hand";
  const opensLine = type.format === "fixed" && (start === 0 || type.term?.elements.includes(id));
  if (required || opensLine || (id === type.collegeElement && !type.reference)) return "An error";
  return expected ? "A warning" : "Passes";
}

export default async function ElementPage(props: Props): Promise<ReactElement> {
  const rules = await publishedRules();
  const { type, element } = await entryOf(props);
  const dictionary = ruleSetOfRecord(rules, type.code);
  const edits = editsOfElement(rules, type, element.id);
  const checkedIn = element.checked && describePeriod(dictionary, element.checked);
  const alsoIn = dictionary.recordTypes
    .filter((other) => other !== type && !element.unused && findElement(other, element.id))
    .map(({ code }) => (
      <li key={code}>
        <TextLink href={elementPath(code, element.id)} className="inline-block min-h-6 min-w-6">
          {code}
        </TextLink>
      </li>
    ));

  return (
    <>
      <PageHeader
        breadcrumbs={[DICTIONARY_CRUMB, { label: `${type.code}: ${type.name}`, href: recordPath(type.code) }]}
        title={<span className="wrap-anywhere">{`${element.id}: ${capitalize(element.name)}`}</span>}
        description={element.description}
      />
      <Card>
        <DefinitionList
          items={[
            { label: "Columns", value: type.format === "fixed" && describeColumns(element) },
            { label: type.format === "fixed" ? "Picture" : "Type", value: <code>{element.picture}</code> },
            { label: "Other headings", value: element.aliases?.join("; ") },
            {
              label: "Must be",
              value:
                element.form &&
                `${element.codes ? "A code below, or " : ""}${element.codes ? element.form.expected : capitalize(element.form.expected)}`,
            },
            { label: "Should be", value: element.usual && capitalize(element.usual.expected) },
            { label: "A blank", value: !element.unused && describeBlank(type, element) },
            { label: "Example", value: element.example && <code className="break-all">{element.example}</code> },
            { label: "In force", value: !element.unused && (describePeriod(dictionary, element) ?? "In every term") },
            {
              label: "How fully it is checked",
              value: [`${describeCheck(type, element)}.`, checkedIn && `${checkedIn}.`, element.coverage]
                .filter(Boolean)
                .join(" "),
            },
            { label: "Classification", value: element.classification },
            { label: "Protection", value: element.protection && PROTECTIONS[element.protection] },
            { label: "Also in", value: alsoIn.length > 0 && <ul className="flex flex-wrap gap-x-3">{alsoIn}</ul> },
          ]}
        />
      </Card>
      <DerivationsTable
        rules={rules}
        title="How it is computed"
        type={type}
        derivations={type.derivations?.filter((derivation) => derivation.element === element.id) ?? []}
      />
      <CodesTable dictionary={dictionary} element={element} />
      <PositionsTable element={element} />
      {edits.length > 0 && (
        <Section title="Edits that read it">
          <CatalogTable rules={rules} caption={`Edits that read ${element.id}`} edits={edits} />
        </Section>
      )}
    </>
  );
}
