import type { ReactElement } from "react";
import { ActionForm, type FormActions, SubmitButton } from "@/components/ui";

interface TakeBackProps {
  draftId: string;
  kind: "undo" | "remove";
  path: readonly string[];
  actions: FormActions<"takeBack">;
  children: string;
}

export function TakeBackButton({ draftId, kind, path, actions, children }: TakeBackProps): ReactElement {
  return (
    <ActionForm
      action={actions.takeBack}
      hidden={{ draftId, kind, path: path.map(encodeURIComponent).join("/") }}
      confirm={`Take back what this draft does to ${path.at(-1)}?`}
      className="max-w-md"
    >
      <SubmitButton small variant="secondary">
        {children}
        <span className="sr-only">: {path.at(-1)}</span>
      </SubmitButton>
    </ActionForm>
  );
}
