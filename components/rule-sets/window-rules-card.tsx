import type { ReactElement } from "react";
import {
  ActionForm,
  Alert,
  Card,
  Disclosure,
  type FormActions,
  SelectField,
  SubmitButton,
  TextLink,
} from "@/components/ui";
import type { StateRulesView } from "@/lib/features/rule-drafts/list-rule-sets";
import { RULES_PATH, ruleSetPath } from "@/lib/features/rule-sets/paths";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { RevalidateChoice } from "./revalidate-choice";

export function WindowRulesCard({
  window,
  rules: { sets, inUse },
  actions,
}: {
  window: WindowView;
  rules: StateRulesView;
  actions: FormActions<"changeWindowRules">;
}): ReactElement {
  const used = sets.find(({ version }) => version === (window.rulesVersion ?? inUse))!;
  return (
    <Card id="rules" title="Rules">
      <p>
        Files are checked by <TextLink href={ruleSetPath(used.version)}>{used.name}</TextLink> (version {used.version}).
        To add a code, an element or an edit, <TextLink href={RULES_PATH}>start a draft</TextLink>.
      </p>
      {used.version !== inUse && window.status !== "closed" && (
        <Alert tone="warning">
          The dictionary and the check in the browser use{" "}
          <TextLink href={ruleSetPath(inUse, used.version)}>other rules</TextLink>.
        </Alert>
      )}
      {sets.length > 1 && (
        <Disclosure summary="Use another published set">
          <ActionForm action={actions.changeWindowRules} hidden={{ windowId: window.id }}>
            <SelectField
              name="version"
              label="Rule set"
              defaultValue={inUse}
              options={sets.map(({ version, name }) => ({ value: version, label: `${name} (${version})` }))}
            />
            <RevalidateChoice />
            <SubmitButton variant="secondary">Use these rules</SubmitButton>
          </ActionForm>
        </Disclosure>
      )}
    </Card>
  );
}
