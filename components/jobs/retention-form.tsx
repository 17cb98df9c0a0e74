import type { ReactElement } from "react";
import { ActionForm, Card, formatCount, formatNumber, SubmitButton, TextField, type FormState } from "@/components/ui";
import type { StateRetention } from "@/lib/features/submissions/retention/list-retention";

interface RetentionFormProps {
  retention: StateRetention;
  save(previous: FormState, form: FormData): Promise<FormState>;
}

export function RetentionForm({
  retention: { state, name, keepDays, versions, pruned },
  save,
}: RetentionFormProps): ReactElement {
  return (
    <Card
      level={3}
      title={name}
      description={`${formatCount(versions, "version")} sent, ${formatNumber(pruned)} cleared.`}
    >
      <ActionForm action={save} hidden={{ state }}>
        <TextField
          name="keepDays"
          label={`Days to keep a replaced ${name} version`}
          hint="Leave it empty to keep every version. What is cleared cannot be brought back."
          inputMode="numeric"
          defaultValue={keepDays ?? ""}
        />
        <SubmitButton variant="secondary" pendingLabel="Saving…">
          Save
        </SubmitButton>
      </ActionForm>
    </Card>
  );
}
