import type { ReactElement } from "react";
import { ActionForm, ChoiceGroup, type FormActions, SubmitButton, TextArea } from "@/components/ui";
import type { ReviewPart } from "@/lib/features/review/get-review";

interface DecisionFormProps {
  submissionId: string;
  parts: readonly ReviewPart[];
  /** The submission holds several colleges, each decided on its own. */
  named: boolean;
  actions: FormActions<"decide">;
}

export function DecisionForm({ submissionId, parts, named, actions }: DecisionFormProps): ReactElement {
  const closed = parts.some(({ closedReason }) => closedReason);
  return (
    <ActionForm
      action={actions.decide}
      hidden={{ submissionId, ...(!named && { "colleges[]": parts[0].college }) }}
      resetOnSuccess
    >
      {named && (
        <ChoiceGroup
          type="checkbox"
          name="colleges[]"
          label="Decide for"
          options={parts.map(({ college, name }) => ({ value: college, label: name }))}
          defaultValue={parts.map(({ college }) => college)}
        />
      )}
      <TextArea
        name="comment"
        label="Comment"
        hint={`Needed for a return. The college reads it in the conversation.${closed ? " The window is closed, so a correction will need an extension." : ""}`}
      />
      <div className="flex flex-wrap gap-2">
        <SubmitButton name="decision" value="approved" icon="check">
          Approve
        </SubmitButton>
        <SubmitButton name="decision" value="returned" variant="secondary">
          Return with comment
        </SubmitButton>
      </div>
    </ActionForm>
  );
}
