import type { ReactElement } from "react";
import {
  ActionForm,
  Card,
  Disclosure,
  type FormActions,
  SelectField,
  SubmitButton,
  TextArea,
  TextField,
} from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { changeableEdits } from "@/lib/features/windows/changeable-edits";
import type { WindowSetUp } from "@/lib/features/review/get-window-set-up";
import { OverridesTable } from "@/components/review/overrides-table";

const SEVERITIES = [
  { value: "", label: "As usual" },
  { value: "warning", label: "Warning" },
  { value: "error", label: "Error" },
];

export function OverridesCard({
  rules,
  setUp: { window, overrides },
  actions,
}: {
  rules: Rulebook;
  setUp: WindowSetUp;
  actions: FormActions<"changeEdit" | "restoreEdit">;
}): ReactElement {
  const windowId = window.id;
  return (
    <Card
      title="Changed edits"
      description="Change an edit’s severity or a quality limit for every college, in this window only. Staff see the reason on their submissions."
    >
      {overrides.length > 0 && (
        <OverridesTable
          overrides={overrides}
          action={({ edit }) => (
            <ActionForm action={actions.restoreEdit} hidden={{ windowId, edit }} className="">
              <SubmitButton small variant="secondary" aria-label={`Restore ${edit}`}>
                Restore
              </SubmitButton>
            </ActionForm>
          )}
        />
      )}
      <Disclosure summary="Change an edit">
        <ActionForm action={actions.changeEdit} hidden={{ windowId }} resetOnSuccess>
          <TextField
            name="edit"
            label="Edit id"
            hint="Type an element, such as SB09, or words from the rule, and pick from the list."
            list="changeable-edits"
            autoComplete="off"
          />
          <datalist id="changeable-edits">
            {changeableEdits(rules, window).map(({ id, severity, rule }) => (
              <option key={id} value={id} label={`${rule} (${severity})`} />
            ))}
          </datalist>
          <div className="grid max-w-xl items-end gap-4 sm:grid-cols-2">
            <SelectField name="severity" label="Severity" options={SEVERITIES} />
            <TextField name="limit" inputMode="decimal" label="Limit, in percent" hint="Quality edits only." />
          </div>
          <TextArea name="reason" label="Reason" rows={2} />
          <SubmitButton variant="secondary">Change edit</SubmitButton>
        </ActionForm>
      </Disclosure>
    </Card>
  );
}
