import type { ReactElement } from "react";
import { AutoRefresh } from "@/components/jobs/auto-refresh";
import { submissionPath } from "@/components/submissions/paths";
import {
  ActionForm,
  Alert,
  Card,
  type FormActions,
  formatCount,
  formatDateTime,
  formatNumber,
  ProgressBar,
  Section,
  SelectField,
  SubmitButton,
  TextLink,
  VerdictTag,
} from "@/components/ui";
import type { DraftView } from "@/lib/features/rule-drafts/get-draft";
import type { Outcome, TrialView } from "@/lib/features/rule-drafts/trials/trial-view";
import { ROW_TEXT, ROWS } from "./difference-list";

export function TrialsCard({
  draft: { id, windows, trials },
  actions,
}: {
  draft: DraftView;
  actions: FormActions<"tryDraft">;
}): ReactElement {
  const options = windows
    .filter(({ hasSubmissions }) => hasSubmissions)
    .map(({ id, title }) => ({ value: id, label: title }));
  return (
    <Card
      id="trial"
      title="Try it"
      description="Checks a window’s latest submissions by the draft, and compares with the results that they have. It changes nothing, and no college is told. A change does nothing in a term before its first."
    >
      {options.length === 0 ? (
        <p>No window has a submission to try it on yet.</p>
      ) : (
        <ActionForm action={actions.tryDraft} hidden={{ draftId: id }}>
          <SelectField name="windowId" label="Window" options={options} defaultValue={trials[0]?.windowId} />
          <SubmitButton variant="secondary">Start the trial</SubmitButton>
        </ActionForm>
      )}
      {trials.some(({ state }) => state === "queued" || state === "running") && <AutoRefresh seconds={2} />}
      {trials.map((trial) => (
        <Trial key={trial.windowId} trial={trial} />
      ))}
    </Card>
  );
}

function Trial({ trial }: { trial: TrialView }): ReactElement {
  const { state, outcomes, outdated } = trial;
  const turned = outcomes.filter(({ before, after }) => before !== after);
  const touched = outcomes.filter(({ before, after, edits }) => before === after && edits.length > 0);
  const faults = new Map(outcomes.flatMap((each) => each.faults.map((fault) => [fault.edit, fault.reason])));
  return (
    <Section
      level={3}
      title={trial.windowTitle}
      description={`Started ${formatDateTime(trial.startedAt)}`}
      className="border-t border-line pt-4"
    >
      {outdated && <Alert tone="warning">The draft has changed since this trial. Start it again.</Alert>}
      <div role="status">
        {state === "done" && (
          <p className="font-semibold">
            The verdict would change for {formatNumber(turned.length)} of {formatCount(outcomes.length, "college")}.
            {touched.length > 0 && ` The findings alone would change for ${formatNumber(touched.length)}.`}
          </p>
        )}
        {state === "failed" && (
          <Alert tone="danger" title="The trial did not finish">
            The Jobs page gives the reason. What follows is only part of the window.
          </Alert>
        )}
      </div>
      {(state === "queued" || state === "running") && (
        <ProgressBar label={`Trying ${formatCount(trial.submissions, "submission")}`} fraction={trial.progress} />
      )}
      {[...faults].map(([edit, reason]) => (
        <Alert key={edit} tone="danger" title={`The rule ${edit} could not be worked out for some records`}>
          {reason} They would not be checked by it.
        </Alert>
      ))}
      {turned.length + touched.length > 0 && (
        <ul className={ROWS}>
          {[...turned, ...touched].map((outcome) => (
            <College key={`${outcome.submissionId} ${outcome.college}`} outcome={outcome} />
          ))}
        </ul>
      )}
    </Section>
  );
}

function sayFindings({ errors, warnings }: Outcome["edits"][number]["before"]): string {
  const counts = [errors > 0 && formatCount(errors, "error"), warnings > 0 && formatCount(warnings, "warning")];
  return counts.filter(Boolean).join(" and ") || "none";
}

function College({
  outcome: { submissionId, name, college, signed, before, after, edits },
}: {
  outcome: Outcome;
}): ReactElement {
  return (
    <li>
      <div className={ROW_TEXT}>
        <TextLink href={submissionPath(submissionId)} className="font-semibold">
          {name} ({college})
        </TextLink>
        {signed && (
          <p className="text-sm text-muted">Certified, so this version keeps its result. A new one would not.</p>
        )}
        <ul className="text-sm">
          {edits.map((each) => (
            <li key={each.edit}>
              <span className="font-mono">{each.edit}</span>: from {sayFindings(each.before)} to{" "}
              {sayFindings(each.after)}
            </li>
          ))}
        </ul>
      </div>
      <p className="flex flex-wrap items-center gap-1.5 text-sm">
        {before === after ? "Stays" : "From"} <VerdictTag verdict={before} />
        {before !== after && (
          <>
            to <VerdictTag verdict={after} />
          </>
        )}
      </p>
    </li>
  );
}
