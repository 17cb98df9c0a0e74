import type { ReactElement } from "react";
import {
  ActionForm,
  Card,
  type FormActions,
  formatDateTime,
  SelectField,
  SubmitButton,
  TextArea,
} from "@/components/ui";
import { can, type Actor } from "@/lib/access";
import { getThread } from "@/lib/features/review/get-thread";
import { Quote } from "./quote";
import { StatusTag } from "./status-tag";

export async function Thread({
  actor,
  submissionId,
  actions,
}: {
  actor: Actor;
  submissionId: string;
  actions: FormActions<"comment">;
}): Promise<ReactElement | null> {
  const { audiences, comments } = await getThread(actor, submissionId);
  if (audiences.length === 0) return null;
  const several = audiences.length > 1;
  const nameOf = (code: string): string | undefined => audiences.find(({ college }) => college === code)?.name;

  return (
    <Card
      id="thread"
      compact
      title="Conversation"
      description="Between the college and the state, across every version."
      className="print:hidden"
    >
      <ol className="space-y-4 text-sm empty:hidden">
        {comments.map(({ id, author, college, version, text, decision, createdAt }) => (
          <li key={id}>
            <Quote
              source={
                <>
                  <strong className="block font-semibold text-ink">
                    {author.name}
                    {author.role !== "staff" && " (state)"}
                  </strong>{" "}
                  {formatDateTime(createdAt)} · version {version}
                  {several && ` · ${nameOf(college)}`} {decision && <StatusTag status={decision} />}
                </>
              }
            >
              {text}
            </Quote>
          </li>
        ))}
      </ol>
      {can(actor, "comment:write") && (
        <ActionForm action={actions.comment} hidden={{ submissionId }} resetOnSuccess>
          {several && (
            <SelectField
              name="college"
              label="About"
              hint="A college’s staff read only the messages about their college."
              options={audiences.map(({ college, name }) => ({ value: college, label: name }))}
            />
          )}
          <TextArea
            name="text"
            label="Message"
            hint="Name a record by its file and line. Anything like a Social Security number is masked."
          />
          <SubmitButton small variant="secondary" pendingLabel="Sending…">
            Send message
          </SubmitButton>
        </ActionForm>
      )}
    </Card>
  );
}
