import type { ReactElement } from "react";
import { ActionForm, Alert, Card, ChoiceGroup, type FormActions, SubmitButton } from "@/components/ui";
import type { DraftView } from "@/lib/features/rule-drafts/get-draft";
import { RevalidateChoice } from "./revalidate-choice";

export function PublishCard({ draft, actions }: { draft: DraftView; actions: FormActions<"publish"> }): ReactElement {
  const windows = draft.windows.filter(({ status }) => status !== "closed");
  const isTried = draft.trials.some(({ state, outdated }) => state === "done" && !outdated);
  return (
    <Card
      id="publish"
      title="Publish"
      description="New windows, the dictionary and the check in the browser will use these rules. A published set never changes, and anyone can read it. To correct one, publish another."
    >
      {!isTried && draft.windows.some(({ hasSubmissions }) => hasSubmissions) && (
        <Alert tone="warning">The draft has not been tried as it now stands.</Alert>
      )}
      <ActionForm
        action={actions.publish}
        hidden={{
          draftId: draft.id,
          revision: String(draft.revision),
          replaces: draft.inUse.version,
          ...(windows.length === 0 && { revalidate: "false" }),
        }}
      >
        {windows.length > 0 && (
          <>
            <ChoiceGroup
              type="checkbox"
              name="windowIds[]"
              label="Windows that move to these rules"
              hint="Their colleges are told what changed. Closed windows keep the rules that they have."
              defaultValue={windows.map(({ id }) => id)}
              options={windows.map(({ id, title, overrides }) => ({
                value: id,
                label: title,
                hint: overrides.length > 0 && `Its own setting for ${overrides.join(", ")} still wins.`,
              }))}
            />
            <RevalidateChoice />
          </>
        )}
        <SubmitButton pendingLabel="Publishing…">Publish</SubmitButton>
      </ActionForm>
    </Card>
  );
}
