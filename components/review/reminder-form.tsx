import type { ReactElement } from "react";
import { ActionForm, SubmitButton, TextArea, type FormActions } from "@/components/ui";

interface ReminderFormProps {
  /** The window, and whom to remind. */
  hidden: Record<string, string>;
  label: string;
  /** Why none can be sent now. The form stays, so that the outcome of the last one can be read. */
  obstacle?: string;
  actions: FormActions<"remind">;
}

export function ReminderForm({ hidden, label, obstacle, actions }: ReminderFormProps): ReactElement {
  return (
    <ActionForm action={actions.remind} hidden={hidden} resetOnSuccess>
      {obstacle ? (
        <p className="text-sm">{obstacle}</p>
      ) : (
        <>
          <TextArea
            name="message"
            label="Add a note (optional)"
            hint="Staff get a notice of the due date and their status. They read your note in the conversation."
            rows={2}
          />
          <SubmitButton small variant="secondary" pendingLabel="Sending…">
            {label}
          </SubmitButton>
        </>
      )}
    </ActionForm>
  );
}
