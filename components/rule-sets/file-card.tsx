import type { ReactElement } from "react";
import { ActionForm, Card, Disclosure, type FormActions, SubmitButton, TextArea } from "@/components/ui";
import { MOST_BYTES } from "@/lib/engine/rules/load/read-rule-file";
import type { DraftView } from "@/lib/features/rule-drafts/get-draft";
import { RuleFileField } from "./rule-file-field";

export function FileCard({ draft, actions }: { draft: DraftView; actions: FormActions<"replaceFile"> }): ReactElement {
  const hidden = { draftId: draft.id, revision: String(draft.revision) };
  return (
    <Card
      id="file"
      title="The rule file"
      description="The draft as YAML. You need it only for what the forms cannot say, such as a new record type."
    >
      <Disclosure summary="Edit it here" open={draft.problems.length > 0 || undefined}>
        <ActionForm action={actions.replaceFile} hidden={hidden}>
          <TextArea
            key={draft.revision}
            name="source"
            label="Text of the file"
            defaultValue={draft.source}
            rows={18}
            wrap="off"
            spellCheck={false}
            className="[&_textarea]:font-mono [&_textarea]:text-sm"
          />
          <SubmitButton variant="secondary">Save and check</SubmitButton>
        </ActionForm>
      </Disclosure>
      <Disclosure summary="Upload another file in its place">
        <ActionForm action={actions.replaceFile} hidden={hidden}>
          <RuleFileField mostBytes={MOST_BYTES} />
          <SubmitButton variant="secondary">Upload and check</SubmitButton>
        </ActionForm>
      </Disclosure>
    </Card>
  );
}
