import { notFound, redirect } from "next/navigation";
import type { ReactElement } from "react";
import { CHANGE_KINDS, changePath, isChangeKind } from "@/components/rule-sets/change-links";
import { ChangeFields } from "@/components/rule-sets/forms/change-fields";
import {
  ActionForm,
  Card,
  PageHeader,
  readQuery,
  type SearchParams,
  SubmitButton,
  TextLink,
  withQuery,
} from "@/components/ui";
import { listChangeChoices } from "@/lib/features/rule-drafts/list-change-choices";
import { draftPath, RULES_PATH } from "@/lib/features/rule-sets/paths";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { addChange } from "../../../actions";

interface Props {
  params: Promise<{ draftId: string; kind: string }>;
  searchParams: Promise<SearchParams>;
}

export async function generateMetadata({ params }: Props): Promise<{ title: string }> {
  const { kind } = await params;
  return { title: isChangeKind(kind) ? CHANGE_KINDS[kind].title : "Draft rules" };
}

export default async function ChangePage({ params, searchParams }: Props): Promise<ReactElement> {
  const actor = await requireActor("rules:manage");
  const { draftId, kind } = await params;
  if (!isChangeKind(kind)) notFound();
  const choices = await orNotFound(listChangeChoices(actor, draftId, readQuery(await searchParams).record));
  const { draftName, recordTypes, record } = choices ?? redirect(draftPath(draftId));
  const path = changePath(draftId, kind);
  return (
    <>
      <PageHeader
        breadcrumbs={[
          { label: "Rules", href: RULES_PATH },
          { label: draftName, href: draftPath(draftId) },
        ]}
        title={CHANGE_KINDS[kind].title}
        description={CHANGE_KINDS[kind].about}
      />
      {record ? (
        <Card
          title={`${record.code}: ${record.name}`}
          actions={<TextLink href={path}>Choose another record type</TextLink>}
        >
          <ActionForm action={addChange} hidden={{ draftId, kind, record: record.code }} className="space-y-5">
            <ChangeFields kind={kind} record={record} />
            <SubmitButton pendingLabel="Checking…">Add to the draft</SubmitButton>
          </ActionForm>
        </Card>
      ) : (
        <Card title="In which record type?">
          <ul className="grid gap-x-6 sm:grid-cols-2 lg:grid-cols-3">
            {recordTypes.map(({ code, name }) => (
              <li key={code}>
                <TextLink href={withQuery(path, { record: code })} className="inline-block py-1.5 wrap-anywhere">
                  {code}: {name}
                </TextLink>
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}
