import type { ReactElement } from "react";
import {
  ActionForm,
  Card,
  Disclosure,
  formatDate,
  formatDateTime,
  SubmitButton,
  Tag,
  TextArea,
  TextField,
  type FormActions,
} from "@/components/ui";
import { can, type Actor } from "@/lib/access";
import type { CollegeInWindow } from "@/lib/features/review/college/get-college";
import { Quote } from "../quote";

interface ExtensionCardProps {
  actor: Actor;
  college: CollegeInWindow;
  hidden: Record<string, string>;
  actions: FormActions<"askForExtension" | "answerExtension">;
}

export function ExtensionCard({ actor, college, hidden, actions }: ExtensionCardProps): ReactElement {
  const { window, standing, extensionRequest: request } = college;
  const extension = standing.extended ? `, by an extension from ${formatDate(window.dueOn)}` : "";
  const isShutOut = window.status === "closed" && standing.closedReason !== null;
  const decides = can(actor, "window:manage");
  return (
    <Card
      id="extension"
      title="Due date"
      description={`The end of ${formatDate(standing.dueOn)}, Pacific time${extension}.${isShutOut ? " The window is closed, and takes no files without an extension." : ""}`}
    >
      <div aria-live="polite" className="space-y-3 empty:hidden">
        {request && (
          <>
            <Tag tone="info" icon="clock">
              Extension to {formatDate(request.until)} requested
            </Tag>
            <Quote source={`${request.requesterName} asked on ${formatDateTime(request.requestedAt)}`}>
              {request.reason}
            </Quote>
            {!decides && (
              <p className="text-sm">An admin of the state office decides. Until then the due date stands.</p>
            )}
          </>
        )}
      </div>
      {decides && (
        <ActionForm action={actions.answerExtension} hidden={hidden} resetOnSuccess>
          <TextField
            name="until"
            type="date"
            label="Last day of the extension"
            defaultValue={request?.until}
            className="max-w-56"
          />
          {request && (
            <TextArea name="answer" label="Answer" hint="Needed for a refusal. It joins the conversation." rows={2} />
          )}
          <div className="flex flex-wrap gap-2">
            <SubmitButton name="decision" value="granted" variant={request ? "primary" : "secondary"}>
              Grant extension
            </SubmitButton>
            {request && (
              <SubmitButton name="decision" value="refused" variant="secondary">
                Refuse extension
              </SubmitButton>
            )}
          </div>
        </ActionForm>
      )}
      {!request && can(actor, "extension:request") && (
        <Disclosure summary="Ask for an extension" open={isShutOut}>
          <ActionForm action={actions.askForExtension} hidden={hidden}>
            <TextField name="until" type="date" label="Last day that you need" className="max-w-56" />
            <TextArea name="reason" label="Why you need more time" />
            <SubmitButton>Send request</SubmitButton>
          </ActionForm>
        </Disclosure>
      )}
    </Card>
  );
}
