import type { ReactElement } from "react";
import { ActionForm, Card, type FormActions, SubmitButton } from "@/components/ui";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { formatDate } from "@/lib/shared/days";

const STEPS = {
  draft: {
    title: "This window is a draft",
    description: "Only admins see it. Opening it tells everyone who must report.",
    next: "open",
    button: "Open window",
  },
  open: {
    title: "This window is open",
    description:
      "It stays open past its due date, with later certifications marked late. Once you close it, only colleges with an extension can upload or certify.",
    next: "closed",
    button: "Close window",
  },
  closed: {
    title: "This window is closed",
    description: "Only colleges with an extension can upload or certify. Reviewers can still decide.",
    next: "open",
    button: "Reopen window",
  },
};

export function StatusCard({
  window,
  actions,
}: {
  window: WindowView;
  actions: FormActions<"changeStatus" | "discardDraft">;
}): ReactElement {
  const { title, description, next, button } = STEPS[window.status];
  const windowId = window.id;
  return (
    <Card
      title={window.upcoming ? `This window opens on ${formatDate(window.opensOn)}` : title}
      description={description}
    >
      <div className="flex flex-wrap items-end gap-2">
        <ActionForm
          action={actions.changeStatus}
          hidden={{ windowId, status: next }}
          confirm={
            next === "closed"
              ? `Close ${window.title}? Colleges will no longer be able to upload or certify.`
              : undefined
          }
          className="flex flex-col items-start gap-3"
        >
          <SubmitButton variant={window.status === "draft" ? "primary" : "secondary"}>{button}</SubmitButton>
        </ActionForm>
        {window.status === "draft" && (
          <ActionForm
            action={actions.discardDraft}
            hidden={{ windowId }}
            confirm="Delete this draft?"
            className="flex flex-col items-start gap-3"
          >
            <SubmitButton variant="danger">Delete draft</SubmitButton>
          </ActionForm>
        )}
      </div>
    </Card>
  );
}
