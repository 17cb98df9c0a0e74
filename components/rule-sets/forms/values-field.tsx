import { type ReactElement, type ReactNode, useState } from "react";
import { ChoiceGroup, SelectField, TextField } from "@/components/ui";
import type { ElementChoice } from "@/lib/features/rule-drafts/list-change-choices";
import { elementOptions } from "./common-fields";

interface ValuesFieldProps {
  elements: readonly ElementChoice[];
  label: string;
  /** The field that names the element, and the one that lists its values. */
  names: [string, string];
  /** Stands between the element and its values. */
  children?: ReactNode;
}

/** An element, and some of its values. */
export function ValuesField({ elements, label, names: [name, valuesName], children }: ValuesFieldProps): ReactElement {
  const [id, setId] = useState("");
  const [typed, setTyped] = useState("");
  const element = elements.find((each) => each.id === id);
  const options = [
    ...(element?.codes.map(({ code, label }) => ({ value: code, label: `${code}: ${label}` })) ?? []),
    ...(element?.mayBeBlank ? [{ value: "", label: "Blank" }] : []),
  ];
  const others = element?.takesOthers
    ? typed
        .split(",")
        .map((value) => value.trim())
        .filter(Boolean)
    : [];
  return (
    <fieldset className="min-w-0 space-y-3 border-l-4 border-line pl-4">
      <legend className="sr-only">{label}</legend>
      <SelectField
        name={name}
        label={label}
        options={elementOptions(elements)}
        onChange={({ target }) => setId(target.value)}
      />
      {children}
      {options.length > 0 && (
        <ChoiceGroup
          key={id}
          type="checkbox"
          name={`${valuesName}[]`}
          label="One of these values"
          options={options}
          columns
        />
      )}
      {element?.takesOthers && (
        <TextField
          // No such form exists, so that only the separate values below are sent.
          form="none"
          name={valuesName}
          label={options.length > 0 ? "Or one of these other values" : "One of these values"}
          hint="As they stand in the file, with commas between them."
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      {others.map((value, index) => (
        <input key={index} type="hidden" name={`${valuesName}[]`} value={value} />
      ))}
    </fieldset>
  );
}
