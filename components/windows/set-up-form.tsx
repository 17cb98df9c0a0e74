import type { ReactElement } from "react";
import {
  ActionForm,
  Card,
  Checkbox,
  ChoiceGroup,
  type FormActions,
  formatDate,
  SubmitButton,
  TextField,
} from "@/components/ui";
import { fileCodesOf, getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { getDictionary } from "@/lib/states";
import type { WindowSetUp } from "@/lib/features/review/get-window-set-up";
import { DateFields } from "./date-fields";

export function SetUpForm({
  rules,
  setUp: { window, revision },
  actions,
}: {
  rules: Rulebook;
  setUp: WindowSetUp;
  actions: FormActions<"saveSetUp">;
}): ReactElement {
  const files = fileCodesOf(rules, getCollection(rules, window.collection))
    .map((code) => getRecordType(rules, code))
    .filter(({ reference }) => !reference);
  const usualAgeDate = getDictionary(window.state).calendar.ageDate(window.term, window.collection);
  return (
    <Card title="Dates and rules">
      <ActionForm
        action={actions.saveSetUp}
        hidden={{ windowId: window.id, revision: String(revision) }}
        className="space-y-6"
      >
        <DateFields opensOn={window.opensOn} dueOn={window.dueOn} />
        <ChoiceGroup
          type="checkbox"
          name="requiredFiles[]"
          label="Required files"
          hint="A submission that lacks one is incomplete, unless the college declares that it has nothing to report."
          options={files.map(({ code, name }) => ({ value: code, label: `${name} (${code})` }))}
          defaultValue={window.requiredFiles}
          columns
        />
        <fieldset className="space-y-1">
          <legend className="text-sm font-semibold">Tolerance for rejected records</legend>
          <p className="text-sm text-muted">A college within either allowance is partly accepted, and can certify.</p>
          <div className="grid max-w-xl items-end gap-4 pt-1 sm:grid-cols-2">
            <TextField
              name="toleranceRecords"
              inputMode="numeric"
              label="Number of records"
              defaultValue={window.tolerance.records}
            />
            <TextField
              name="tolerancePercent"
              inputMode="decimal"
              label="Percent of records"
              defaultValue={window.tolerance.percent}
            />
          </div>
        </fieldset>
        <TextField
          name="ageDate"
          type="date"
          label="Age date"
          hint={`The day on which ages are taken. Left empty, it is ${formatDate(usualAgeDate)}.`}
          defaultValue={window.ageDate ?? ""}
        />
        <Checkbox
          name="explainSwings"
          label="Require an explanation of each large swing"
          hint="A college cannot certify until it has said why its figures differ so much from a year earlier."
          defaultChecked={window.explainSwings}
        />
        <SubmitButton>Save set-up</SubmitButton>
      </ActionForm>
    </Card>
  );
}
