import { type ReactElement, useState } from "react";
import { SelectField, TextField } from "@/components/ui";
import { CHOOSE, elementOptions, type FieldsProps, TermField } from "./common-fields";

const MOST_LISTED = 12;

export function AddCodeFields({ record }: FieldsProps): ReactElement {
  const [id, setId] = useState("");
  const codes = record.coded.find((each) => each.id === id)?.codes ?? [];
  const listed = codes.slice(0, MOST_LISTED).map(({ code, label }) => `${code} (${label})`);
  return (
    <>
      <SelectField
        name="element"
        label="Element"
        options={elementOptions(record.coded)}
        onChange={({ target }) => setId(target.value)}
      />
      <TextField
        name="code"
        label="New code"
        hint={codes.length > 0 && `It has ${listed.join(", ")}${codes.length > MOST_LISTED ? " and more" : ""}.`}
        autoComplete="off"
      />
      <TextField name="label" label="What it means" autoComplete="off" />
      <TermField record={record} />
    </>
  );
}

export function RetireCodeFields({ record }: FieldsProps): ReactElement {
  const [id, setId] = useState("");
  const codes = record.coded.find((each) => each.id === id)?.codes ?? [];
  return (
    <>
      <SelectField
        name="element"
        label="Element"
        options={elementOptions(record.coded)}
        onChange={({ target }) => setId(target.value)}
      />
      <SelectField
        key={id}
        name="code"
        label="Code to retire"
        options={[CHOOSE, ...codes.map(({ code, label }) => ({ value: code, label: `${code}: ${label}` }))]}
      />
      <TermField record={record} name="until" />
    </>
  );
}
