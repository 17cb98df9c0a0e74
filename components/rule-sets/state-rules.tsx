import type { ReactElement } from "react";
import { setUpPath } from "@/components/review/paths";
import { submissionPath } from "@/components/submissions/paths";
import {
  ActionForm,
  Alert,
  Card,
  Disclosure,
  type FormActions,
  formatCount,
  formatDateTime,
  Section,
  SubmitButton,
  Tag,
  TextField,
  TextLink,
} from "@/components/ui";
import { MOST_BYTES } from "@/lib/engine/rules/load/read-rule-file";
import type { StateRulesView } from "@/lib/features/rule-drafts/list-rule-sets";
import { draftPath, ruleSetPath } from "@/lib/features/rule-sets/paths";
import { ROW_TEXT, ROWS } from "./difference-list";
import { RuleFileField } from "./rule-file-field";

interface Props {
  rules: StateRulesView;
  actions: FormActions<"startDraft">;
}

export function StateRules({ rules, actions }: Props): ReactElement {
  const { sets, inUse, shipped } = rules;
  const { baseVersion } = sets.find(({ version }) => version === inUse)!;
  const faults = sets
    .filter(({ version, windows }) => version === inUse || windows.length > 0)
    .flatMap((set) => set.faults);
  return (
    <Section id={rules.state} title={rules.stateName}>
      {baseVersion && baseVersion !== shipped && (
        <Alert tone="warning" title="An upgrade has brought newer rules, which are not in use yet">
          Any draft that you publish brings them in, with your own changes on top.{" "}
          <TextLink href={ruleSetPath(shipped, baseVersion)}>See what the release changes</TextLink>.
        </Alert>
      )}
      {faults.map(({ edit, reason, count, submissionId, seenAt }) => (
        <Alert
          key={`${edit} ${submissionId} ${seenAt}`}
          tone="danger"
          title={`The rule ${edit} could not be worked out`}
        >
          {reason} On {formatDateTime(seenAt)} it left {formatCount(count, "record")} of{" "}
          <TextLink href={submissionPath(submissionId)}>a submission</TextLink> unchecked. Correct it in a draft.
        </Alert>
      ))}
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Drafts rules={rules} actions={actions} />
        <Card level={3} title="Published">
          <ul className={ROWS}>
            {sets.map(({ version, name, publisherName, publishedAt, windows }) => (
              <li key={version}>
                <div className={ROW_TEXT}>
                  <p className="space-x-2">
                    <TextLink href={ruleSetPath(version)} className="font-semibold">
                      {name}
                    </TextLink>
                    {version === inUse && <Tag tone="success">In use</Tag>}
                  </p>
                  <p className="text-sm text-muted">
                    {publisherName ? `By ${publisherName}` : "Came with Termgate"}, {formatDateTime(publishedAt)}.
                    Version {version}.
                  </p>
                  {windows.length > 0 && (
                    <Disclosure summary={`Used by ${formatCount(windows.length, "window")}`}>
                      {windows.map(({ id, title }) => (
                        <TextLink key={id} href={setUpPath(id)} className="mb-2 block">
                          {title}
                        </TextLink>
                      ))}
                    </Disclosure>
                  )}
                </div>
              </li>
            ))}
          </ul>
        </Card>
      </div>
    </Section>
  );
}

function Drafts({ rules: { state, drafts }, actions }: Props): ReactElement {
  return (
    <Card level={3} title="Drafts">
      {drafts.length > 0 && (
        <ul className={`${ROWS} border-b border-line pb-4`}>
          {drafts.map(({ id, name, authorName, updatedAt }) => (
            <li key={id}>
              <div className={ROW_TEXT}>
                <TextLink href={draftPath(id)} className="font-semibold">
                  {name}
                </TextLink>
                <p className="text-sm text-muted">
                  {authorName ? `Started by ${authorName}` : "Made by an upgrade"}. Last changed{" "}
                  {formatDateTime(updatedAt)}.
                </p>
              </div>
            </li>
          ))}
        </ul>
      )}
      <ActionForm action={actions.startDraft} hidden={{ state }}>
        <TextField
          name="name"
          label="Name of a new draft"
          hint="Such as “Changes for fall 2027”. It starts as the rules in use."
        />
        <SubmitButton>Start a draft</SubmitButton>
      </ActionForm>
      <Disclosure summary="Start from a rule file">
        <ActionForm action={actions.startDraft} hidden={{ state }}>
          <RuleFileField mostBytes={MOST_BYTES} />
          <SubmitButton variant="secondary">Upload and check</SubmitButton>
        </ActionForm>
      </Disclosure>
    </Card>
  );
}
