import type { ReactElement } from "react";
import { Alert, Card, type FormActions, formatCount } from "@/components/ui";
import type { DraftView } from "@/lib/features/rule-drafts/get-draft";
import { ROW_TEXT, ROWS } from "./difference-list";
import { TakeBackButton } from "./take-back-button";

interface Props {
  draft: DraftView;
  actions: FormActions<"takeBack">;
}

export function ProblemsCard({ draft: { id, problems }, actions }: Props): ReactElement {
  return (
    <Card id="problems" title="Problems">
      <Alert tone="danger" title={`${formatCount(problems.length, "problem")} must be corrected before you can go on`}>
        Correct the rule file at the foot of this page, or remove the change that is at fault.
      </Alert>
      <ul className={ROWS}>
        {problems.map(({ line, reason, excerpt, path }, index) => (
          <li key={`${index} ${reason}`}>
            <div className={ROW_TEXT}>
              <p>
                {line && <strong>Line {line}: </strong>}
                {reason}
              </p>
              {excerpt && <p className="font-mono text-xs text-muted">{excerpt}</p>}
            </div>
            {path && (
              <TakeBackButton draftId={id} kind="remove" path={path} actions={actions}>
                Remove this change
              </TakeBackButton>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function ConflictsCard({ draft: { id, conflicts }, actions }: Props): ReactElement | null {
  if (conflicts.length === 0) return null;
  return (
    <Card
      id="conflicts"
      title="Conflicts with the new release"
      description="Both you and the release have changed these. Where the two disagree, yours stands unless you drop it."
    >
      <ul className={ROWS}>
        {conflicts.map(({ path, line, text, release }) => (
          <li key={path.join()}>
            <div className={ROW_TEXT}>
              <p>
                <strong>Line {line}: </strong>
                {text}
              </p>
              {release.length > 0 && <p className="text-sm text-muted">In the release: {release.join(" ")}</p>}
            </div>
            <TakeBackButton draftId={id} kind="remove" path={path} actions={actions}>
              Drop my change
            </TakeBackButton>
          </li>
        ))}
      </ul>
    </Card>
  );
}
