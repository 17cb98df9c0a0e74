import { type ReactElement, useState } from "react";
import { Alert, ChoiceGroup, SelectField, SeverityTag, TextField } from "@/components/ui";
import type { RecordChoices } from "@/lib/features/rule-drafts/list-change-choices";
import { CHOOSE, type FieldsProps, NewEditFields, TermField } from "./common-fields";
import { ValuesField } from "./values-field";

export function AddEditFields({ record }: FieldsProps): ReactElement {
  return (
    <>
      <ValuesField elements={record.comparable} label="When this element" names={["when", "whenValues"]} />
      <ValuesField elements={record.comparable} label="Then this element" names={["element", "values"]}>
        <ChoiceGroup
          type="radio"
          name="must"
          label={<span className="sr-only">Must or must not</span>}
          defaultValue="be"
          options={[
            { value: "be", label: "Must be" },
            { value: "not be", label: "Must not be" },
          ]}
        />
      </ValuesField>
      <NewEditFields record={record} error="The record is rejected." />
    </>
  );
}

export function AddShareFields({ record }: FieldsProps): ReactElement {
  return (
    <>
      <ValuesField
        elements={record.comparable}
        label="Count the records in which this element"
        names={["element", "values"]}
      />
      <ChoiceGroup
        type="radio"
        name="failsWhen"
        label={`Their share of a college’s ${record.code} records must be`}
        defaultValue="over"
        options={[
          { value: "over", label: "At most the limit" },
          { value: "under", label: "At least the limit" },
        ]}
      />
      <TextField name="limit" label="Limit, in percent" inputMode="decimal" className="max-w-40" />
      <NewEditFields record={record} error="The college’s submission is rejected, unless a reviewer waives it." />
    </>
  );
}

function useChosenEdit({ edits }: RecordChoices): [RecordChoices["edits"][number] | undefined, ReactElement] {
  const [id, setId] = useState("");
  const edit = edits.find((each) => each.id === id);
  const field = (
    <>
      <SelectField
        name="edit"
        label="Edit"
        hint="A check of one element’s value is not listed. To let it take another value, add a code."
        options={[CHOOSE, ...edits.map((each) => ({ value: each.id, label: `${each.id}: ${each.rule}` }))]}
        onChange={({ target }) => setId(target.value)}
      />
      {edit && (
        <div className="max-w-xl">
          <Alert>
            {edit.rule} <SeverityTag severity={edit.severity} />
          </Alert>
        </div>
      )}
    </>
  );
  return [edit, field];
}

export function ChangeEditFields({ record }: FieldsProps): ReactElement {
  const [edit, field] = useChosenEdit(record);
  return (
    <>
      {field}
      <SelectField
        name="severity"
        label="Severity"
        options={[
          { value: "", label: "As it is" },
          { value: "error", label: "Error" },
          { value: "warning", label: "Warning" },
        ]}
      />
      {edit?.limit !== undefined && (
        <TextField
          name="limit"
          label="Limit, in percent"
          hint={`Leave it empty to keep ${edit.limit}%.`}
          inputMode="decimal"
        />
      )}
      <SelectField
        name="from"
        label="First term with the change"
        options={[{ value: "", label: "Every term" }, ...record.terms]}
      />
    </>
  );
}

export function RetireEditFields({ record }: FieldsProps): ReactElement {
  const [, field] = useChosenEdit(record);
  return (
    <>
      {field}
      <TermField record={record} name="until" />
    </>
  );
}
