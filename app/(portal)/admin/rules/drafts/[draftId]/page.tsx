import type { ReactElement } from "react";
import { ChangeLinks } from "@/components/rule-sets/change-links";
import { DifferencesCard } from "@/components/rule-sets/differences-card";
import { ExamplesCard } from "@/components/rule-sets/examples-card";
import { FileCard } from "@/components/rule-sets/file-card";
import { ConflictsCard, ProblemsCard } from "@/components/rule-sets/problems-card";
import { PublishCard } from "@/components/rule-sets/publish-card";
import { TrialsCard } from "@/components/rule-sets/trials-card";
import { ActionForm, Alert, DownloadLink, formatDateTime, PageHeader, SubmitButton, Tag } from "@/components/ui";
import { getDraft } from "@/lib/features/rule-drafts/get-draft";
import { RULES_PATH } from "@/lib/features/rule-sets/paths";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import * as actions from "../../actions";

export const metadata = { title: "Draft rules" };

export default async function DraftPage({ params }: { params: Promise<{ draftId: string }> }): Promise<ReactElement> {
  const actor = await requireActor("rules:manage");
  const draft = await orNotFound(getDraft(actor, (await params).draftId));
  const isSound = draft.problems.length === 0;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Rules", href: RULES_PATH }]}
        title={<span className="wrap-anywhere">{draft.name}</span>}
        tag={<Tag icon={null}>Draft</Tag>}
        description={`${draft.authorName ? `Started by ${draft.authorName}` : "An upgrade applied your changes to the rules that it brought"}. Last changed ${formatDateTime(draft.updatedAt)}. Nothing here affects a college until you publish it.`}
        actions={
          <>
            <DownloadLink href={`/api/v1/rule-drafts/${draft.id}/file`}>Download as a file</DownloadLink>
            <ActionForm
              action={actions.discard}
              hidden={{ draftId: draft.id }}
              confirm="Discard this draft and its changes?"
              className=""
            >
              <SubmitButton variant="quiet">Discard</SubmitButton>
            </ActionForm>
          </>
        }
      />
      {draft.overtaken && (
        <Alert tone="warning" title="Other rules have been published since this draft was started">
          Publishing it would take their place. The differences below include what it would undo.
        </Alert>
      )}
      <ConflictsCard draft={draft} actions={actions} />
      {isSound ? <ChangeLinks draftId={draft.id} /> : <ProblemsCard draft={draft} actions={actions} />}
      <DifferencesCard draft={draft} actions={actions} />
      <ExamplesCard examples={draft.examples} />
      {isSound && (draft.differences.length > 0 || !draft.authorName) && (
        <>
          <TrialsCard draft={draft} actions={actions} />
          <PublishCard draft={draft} actions={actions} />
        </>
      )}
      <FileCard draft={draft} actions={actions} />
    </>
  );
}
