import type { ReactElement } from "react";
import { ChoiceGroup, type Option, SelectField, TextArea, TextField } from "@/components/ui";
import type { ElementChoice, RecordChoices } from "@/lib/features/rule-drafts/list-change-choices";

export interface FieldsProps {
  record: RecordChoices;
}

export const CHOOSE: Option = { value: "", label: "Choose…" };

export function elementOptions(elements: readonly ElementChoice[]): Option[] {
  return [CHOOSE, ...elements.map(({ id, name }) => ({ value: id, label: `${id}: ${name}` }))];
}

export function TermField({ record, name = "from" }: FieldsProps & { name?: "from" | "until" }): ReactElement {
  return (
    <SelectField
      name={name}
      label={name === "from" ? "First term with it" : "First term without it"}
      hint="Earlier terms are checked as before."
      options={[CHOOSE, ...record.terms]}
    />
  );
}

/** What every new edit needs besides its logic. */
export function NewEditFields({ record, error }: FieldsProps & { error: string }): ReactElement {
  return (
    <>
      <ChoiceGroup
        type="radio"
        name="severity"
        label="Severity"
        options={[
          { value: "error", label: "Error", hint: error },
          { value: "warning", label: "Warning", hint: "The college is told, and nothing is rejected." },
        ]}
      />
      <TermField record={record} />
      <TextArea name="fix" rows={2} label="What a college should do about it (optional)" />
      <TextField name="source" label="Where the state asks for this (optional)" hint="Such as a memo and its date." />
    </>
  );
}
