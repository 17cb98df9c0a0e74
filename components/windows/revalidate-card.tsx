import type { ReactElement } from "react";
import { ActionForm, Alert, Card, type FormActions, formatCount, SubmitButton } from "@/components/ui";
import type { WindowSetUp } from "@/lib/features/review/get-window-set-up";

export function RevalidateCard({
  setUp: { window, submissions },
  actions,
}: {
  setUp: WindowSetUp;
  actions: FormActions<"checkAgain">;
}): ReactElement | null {
  const { unsigned, outdated } = submissions;
  if (unsigned === 0) return null;
  return (
    <Card
      title="Check submissions again"
      description="Runs each college’s newest version under today’s rules and reference tables. It gets a new result and keeps the old. Certified and approved versions are left as they were signed."
    >
      {outdated > 0 && (
        <Alert tone="warning">
          The rules have changed since the last check of {formatCount(outdated, "submission")}.
        </Alert>
      )}
      <ActionForm action={actions.checkAgain} hidden={{ windowId: window.id }}>
        <SubmitButton variant="secondary">Check {formatCount(unsigned, "submission")} again</SubmitButton>
      </ActionForm>
    </Card>
  );
}
