import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { describePeriod, EDIT_KINDS } from "@/components/dictionary/describe";
import { DICTIONARY_CRUMB } from "@/components/dictionary/dictionary-header";
import { dictionaryOfEdit, locateElement, recordsOfEdit } from "@/components/dictionary/entries";
import { ElementLinks, RecordLink } from "@/components/dictionary/entry-links";
import { EDITS_PATH } from "@/components/dictionary/paths";
import { Card, DefinitionList, PageHeader, SeverityTag } from "@/components/ui";
import { type CatalogEntry, findEdit } from "@/lib/engine/validation/catalog";
import { publishedRules } from "@/lib/features/rule-sets";

interface Props {
  params: Promise<{ id: string }>;
}

async function editOf({ params }: Props): Promise<CatalogEntry> {
  const rules = await publishedRules();
  return findEdit(rules, (await params).id) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: `Edit ${(await editOf(props)).id}` };
}

function describeEffect({ severity, kind }: CatalogEntry): string {
  if (severity === "warning") return "A warning rejects nothing.";
  if (kind === "quality") return "It rejects the college's submission, unless a reviewer waives it.";
  return "It rejects the record that it is found on. On a whole file, it stops the submission from being accepted.";
}

export default async function EditPage(props: Props): Promise<ReactElement> {
  const rules = await publishedRules();
  const edit = await editOf(props);
  const dictionary = dictionaryOfEdit(rules, edit);
  const layouts = recordsOfEdit(rules, edit).map((type) => (
    <li key={type.code} className="py-0.5">
      <RecordLink type={type} />
    </li>
  ));
  const elements = edit.elements.map((id) => (
    <li key={id} className="py-0.5">
      <ElementLinks rules={rules} ids={[id]} record={edit.record} />{" "}
      {locateElement(rules, id, edit.record)?.element.name}
    </li>
  ));
  const periods =
    dictionary &&
    edit.periods?.map((period, index) => (
      <li key={index}>
        {describePeriod(dictionary, period)}: {period.rule} <SeverityTag severity={period.severity} />
      </li>
    ));
  return (
    <>
      <PageHeader
        breadcrumbs={[DICTIONARY_CRUMB, { label: "Edits", href: EDITS_PATH }]}
        title={<span className="wrap-anywhere">{edit.id}</span>}
        tag={<SeverityTag severity={edit.severity} />}
      />
      <Card title="Rule">
        <p className="max-w-3xl">{edit.rule}</p>
        {edit.note && <p className="max-w-3xl text-muted">{edit.note}</p>}
      </Card>
      <Card title="How to fix it">
        <p className="max-w-3xl">{edit.fix}</p>
      </Card>
      <Card title="Details">
        <DefinitionList
          items={[
            {
              label: "Layout",
              value: layouts.length > 0 ? <ul className="flex flex-wrap gap-x-4">{layouts}</ul> : "Any",
            },
            { label: "Elements", value: elements.length > 0 && <ul>{elements}</ul> },
            { label: "Kind", value: `${EDIT_KINDS[edit.kind].name}. ${EDIT_KINDS[edit.kind].meaning}` },
            { label: "Effect", value: describeEffect(edit) },
            { label: "Limit", value: edit.limit !== undefined && `${edit.limit}%, unless the window sets another` },
            { label: "In force", value: (dictionary && describePeriod(dictionary, edit)) ?? "In every term" },
            { label: "By term", value: periods && <ul className="space-y-1">{periods}</ul> },
            { label: "Source", value: edit.source },
          ]}
        />
      </Card>
    </>
  );
}
