import type { ReactElement } from "react";
import { ActionForm, Alert, Card, formatCount, SubmitButton } from "@/components/ui";
import type { WindowSetUp } from "@/lib/features/review/get-window-set-up";
import { checkAgain } from "@/app/(portal)/admin/windows/actions";

export function RevalidateCard({ setUp: { window, submissions } }: { setUp: WindowSetUp }): ReactElement | null {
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
      <ActionForm action={checkAgain} hidden={{ windowId: window.id }}>
        <SubmitButton variant="secondary">Check {formatCount(unsigned, "submission")} again</SubmitButton>
      </ActionForm>
    </Card>
  );
}
