import { type ReactElement, useState } from "react";
import { Checkbox, SelectField, TextArea, TextField } from "@/components/ui";
import { type FieldsProps, TermField } from "./common-fields";

const CONTENTS = [
  { value: "codes", label: "One of a list of codes" },
  { value: "number", label: "A number" },
  { value: "date", label: "A date" },
  { value: "text", label: "Any text" },
];

const PROTECTIONS = [
  { value: "", label: "None: shown to all who may read the submission" },
  { value: "confidential", label: "Confidential: downloaded only with permission" },
  { value: "sensitive", label: "Sensitive: masked until someone reveals it" },
  { value: "identifier", label: "Identifier: only its last four characters are shown" },
];

export function ElementFields({ record }: FieldsProps): ReactElement {
  const [holds, setHolds] = useState("codes");
  const free = record.freeColumns.map(({ first, last }) => (first === last ? first : `${first} to ${last}`));
  return (
    <>
      <TextField
        name="id"
        label="Id"
        hint={record.isFixed ? `As the state writes it, such as ${record.code}40.` : "The column’s heading."}
        autoComplete="off"
      />
      <TextField
        name="name"
        label="Name"
        hint="In lower case, as in a sentence: “housing status”."
        autoComplete="off"
      />
      <div className="grid max-w-xl items-end gap-4 sm:grid-cols-2">
        {record.isFixed && (
          <TextField
            name="start"
            label="First column"
            hint={free.length > 0 ? `Free columns: ${free.join(", ")}.` : "This record has no filler left."}
            inputMode="numeric"
          />
        )}
        <TextField
          name="width"
          label={record.isFixed ? "Width" : "Longest value"}
          hint="In characters."
          inputMode="numeric"
        />
      </div>
      <SelectField
        name="holds"
        label="What it holds"
        options={CONTENTS}
        onChange={({ target }) => setHolds(target.value)}
      />
      {holds === "codes" && (
        <TextArea
          name="codes"
          rows={4}
          label="Codes"
          hint="One on each line, with its meaning: “1 = Housed”. Any other value is an error."
        />
      )}
      {holds === "number" && (
        <div className="grid max-w-xl items-end gap-4 sm:grid-cols-3">
          <TextField name="min" label="Lowest" defaultValue="0" inputMode="decimal" />
          <TextField name="max" label="Highest (optional)" inputMode="decimal" />
          <TextField name="decimals" label="Decimal places" defaultValue="0" inputMode="numeric" />
        </div>
      )}
      <Checkbox name="required" label="It must not be blank" />
      <SelectField
        name="protection"
        label="Protection"
        hint="Once files have been checked with it, this cannot be weakened."
        options={PROTECTIONS}
      />
      <TermField record={record} />
    </>
  );
}
