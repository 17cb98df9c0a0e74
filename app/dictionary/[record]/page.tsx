import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { CatalogTable } from "@/components/dictionary/catalog-table";
import { DerivationsTable } from "@/components/dictionary/derivations-table";
import { capitalize } from "@/components/dictionary/describe";
import { DICTIONARY_CRUMB } from "@/components/dictionary/dictionary-header";
import { editsOfRecord } from "@/components/dictionary/entries";
import { ElementLinks, RecordLink } from "@/components/dictionary/entry-links";
import { LayoutTable } from "@/components/dictionary/layout-table";
import { EDITS_PATH } from "@/components/dictionary/paths";
import { Card, DefinitionList, Disclosure, PageHeader, Section, TextLink, withQuery } from "@/components/ui";
import { TemplateLinks } from "@/components/washington/template-links";
import { collectionsOf, findRecordType, getRecordType, ruleSetOfRecord } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import { publishedRules } from "@/lib/features/rule-sets";

interface Props {
  params: Promise<{ record: string }>;
}

async function typeOf({ params }: Props): Promise<RecordType> {
  const rules = await publishedRules();
  return findRecordType(rules, (await params).record) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { code, name } = await typeOf(props);
  return { title: `${code}: ${name}` };
}

function describeFormat({ format, length, file }: RecordType): string {
  if (format === "table") return "A CSV file or a sheet of a workbook, with a row of column headings";
  return `Fixed width, ${length} characters a line${file ? `, in the ${file} file` : ""}`;
}

export default async function RecordPage(props: Props): Promise<ReactElement> {
  const rules = await publishedRules();
  const type = await typeOf(props);
  const edits = editsOfRecord(rules, type);
  const fieldEdits = edits.filter(({ kind }) => kind === "field");
  const otherEdits = edits.filter(({ kind }) => kind !== "field");
  const linked = [...new Set(type.links?.map(({ to }) => to))].map((code) => (
    <li key={code} className="py-0.5">
      <RecordLink type={getRecordType(rules, code)} />
    </li>
  ));
  const sentWith = collectionsOf(rules)
    .filter(({ records }) => records.includes(type.code))
    .map(({ name }) => name);
  const templates = ruleSetOfRecord(rules, type.code).state === "WA" && <TemplateLinks table={type.code} />;

  return (
    <>
      <PageHeader
        breadcrumbs={[DICTIONARY_CRUMB]}
        title={`${type.code}: ${capitalize(type.name)}`}
        description={type.description}
        actions={templates}
      />
      <Card>
        <DefinitionList
          items={[
            { label: "State", value: ruleSetOfRecord(rules, type.code).name },
            { label: "Collection", value: sentWith.join("; ") || "A reference table that an admin loads" },
            { label: "Format", value: describeFormat(type) },
            {
              label: "Key",
              value: type.key.length > 0 && <ElementLinks rules={rules} ids={type.key} record={type.code} />,
            },
            { label: "Required columns", value: type.requiredColumns?.map((group) => group.join(" or ")).join("; ") },
            { label: "Refers to", value: linked.length > 0 && <ul>{linked}</ul> },
            { label: "Usually kept by", value: !type.reference && capitalize(type.office) },
            { label: "How fully it is checked", value: type.coverage },
          ]}
        />
      </Card>
      <Section title="Elements">
        <LayoutTable rules={rules} type={type} />
      </Section>
      <DerivationsTable rules={rules} title="Computed columns" type={type} derivations={type.derivations ?? []} />
      <Section
        title="Edits"
        description={
          <>
            The <TextLink href={withQuery(EDITS_PATH, { kind: "format" })}>format edits</TextLink> apply to every file
            as well.
          </>
        }
      >
        {otherEdits.length > 0 && <CatalogTable rules={rules} caption={`Edits of ${type.code}`} edits={otherEdits} />}
        {fieldEdits.length > 0 && (
          <Disclosure summary={`Field checks (${fieldEdits.length})`} open={otherEdits.length === 0}>
            <CatalogTable rules={rules} caption={`Field checks of ${type.code}`} edits={fieldEdits} />
          </Disclosure>
        )}
      </Section>
    </>
  );
}
