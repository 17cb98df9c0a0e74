import type { ReactElement } from "react";
import { Card, type FormActions, TextLink } from "@/components/ui";
import type { DraftView } from "@/lib/features/rule-drafts/get-draft";
import { ruleSetPath } from "@/lib/features/rule-sets/paths";
import { DifferenceList } from "./difference-list";
import { TakeBackButton } from "./take-back-button";

export function DifferencesCard({
  draft: { id, differences, inUse, problems },
  actions,
}: {
  draft: DraftView;
  actions: FormActions<"takeBack">;
}): ReactElement | null {
  if (differences.length === 0 && problems.length > 0) return null;
  return (
    <Card
      id="differences"
      title="What would change"
      description={
        <>
          Compared with the rules in use, <TextLink href={ruleSetPath(inUse.version)}>{inUse.name}</TextLink>. Colleges
          will be told in these words.
        </>
      }
    >
      {differences.length === 0 && <p>Nothing yet.</p>}
      {differences.length > 0 && (
        <DifferenceList
          differences={differences}
          actionOf={({ path, undoable }) =>
            undoable && (
              <TakeBackButton draftId={id} kind="undo" path={path} actions={actions}>
                Undo
              </TakeBackButton>
            )
          }
        />
      )}
    </Card>
  );
}
