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
import type { Thread as Conversation } from "@/lib/features/review/get-thread";
import { Quote } from "./quote";
import { StatusTag } from "./status-tag";

interface ThreadProps {
  actor: Actor;
  thread: Conversation;
  /** Tells the action which conversation it is. */
  hidden: Record<string, string>;
  actions: FormActions<"comment">;
}

export function Thread({ actor, thread: { audiences, comments }, hidden, actions }: ThreadProps): ReactElement | null {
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
                  {formatDateTime(createdAt)}
                  {version > 0 && ` · version ${version}`}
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
        <ActionForm action={actions.comment} hidden={hidden} resetOnSuccess>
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
