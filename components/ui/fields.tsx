"use client";

import { useContext, useId, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { classNames } from "./class-names";
import { FormContext } from "./form-context";
import { Icon } from "./icon";

interface FieldProps {
  name: string;
  label: ReactNode;
  hint?: ReactNode;
  /** Inside an `ActionForm` the error comes from the action. */
  error?: string;
  /** For the box around the label and the control. */
  className?: string;
}

export interface Option {
  value: string;
  label: string;
}

interface Wiring {
  control: { id: string; name: string; "aria-describedby"?: string; "aria-invalid"?: true };
  notes: ReactNode;
}

const CONTROL =
  "block min-h-10 w-full rounded-md border border-edge bg-surface px-3 py-1.5 disabled:bg-neutral-soft aria-invalid:border-2 aria-invalid:border-danger";
const FILE_BUTTON =
  "file:mr-3 file:rounded file:bg-brand-soft file:px-2 file:py-0.5 file:font-semibold file:text-brand";

function useField({ name, hint, error }: Pick<FieldProps, "name" | "hint" | "error">): Wiring {
  const id = useId();
  const { errors } = useContext(FormContext);
  const message = error ?? errors[name.replace(/\[\]$/, "")];
  const described = hint || message ? `${id}-notes` : undefined;
  return {
    control: { id, name, "aria-describedby": described, "aria-invalid": message ? true : undefined },
    notes: described && (
      <div id={described} className="space-y-1 text-sm">
        {hint && <div className="text-muted">{hint}</div>}
        {message && (
          <p className="flex gap-1.5 font-semibold text-danger">
            <Icon name="cross" className="mt-0.5 size-4" />
            {message}
          </p>
        )}
      </div>
    ),
  };
}

function Labeled({
  label,
  wiring,
  className = "max-w-xl",
  children,
}: Pick<FieldProps, "label" | "className"> & { wiring: Wiring; children: ReactNode }): ReactElement {
  return (
    <div className={classNames("min-w-0 space-y-1", className)}>
      <label htmlFor={wiring.control.id} className="block text-sm font-semibold">
        {label}
      </label>
      {wiring.notes}
      {children}
    </div>
  );
}

/** Any `input` with a box: text, email, password, date, number, search or file. */
export function TextField({
  name,
  label,
  hint,
  error,
  className,
  ...props
}: FieldProps & ComponentProps<"input">): ReactElement {
  const wiring = useField({ name, hint, error });
  return (
    <Labeled label={label} wiring={wiring} className={className}>
      <input {...props} {...wiring.control} className={classNames(CONTROL, FILE_BUTTON)} />
    </Labeled>
  );
}

export function TextArea({
  name,
  label,
  hint,
  error,
  className,
  ...props
}: FieldProps & ComponentProps<"textarea">): ReactElement {
  const wiring = useField({ name, hint, error });
  return (
    <Labeled label={label} wiring={wiring} className={className}>
      <textarea rows={3} {...props} {...wiring.control} className={CONTROL} />
    </Labeled>
  );
}

export function SelectField({
  name,
  label,
  hint,
  error,
  className,
  options,
  ...props
}: FieldProps & ComponentProps<"select"> & { options: readonly Option[] }): ReactElement {
  const wiring = useField({ name, hint, error });
  return (
    <Labeled label={label} wiring={wiring} className={className}>
      <select {...props} {...wiring.control} className={classNames(CONTROL, "truncate pr-8")}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </Labeled>
  );
}

export function Checkbox({
  name,
  label,
  hint,
  error,
  className,
  ...props
}: FieldProps & ComponentProps<"input">): ReactElement {
  const { control, notes } = useField({ name, hint, error });
  return (
    <div className={classNames("flex gap-2.5", className)}>
      <input type="checkbox" {...props} {...control} className="mt-0.5 size-5 shrink-0" />
      <div className="min-w-0">
        <label htmlFor={control.id}>{label}</label>
        {notes}
      </div>
    </div>
  );
}

interface ChoiceGroupProps extends FieldProps {
  type: "checkbox" | "radio";
  options: readonly (Option & { hint?: ReactNode })[];
  defaultValue?: string | readonly string[];
  /** Sets a long list in columns. */
  columns?: boolean;
}

export function ChoiceGroup({
  type,
  name,
  label,
  hint,
  error,
  className,
  options,
  defaultValue = [],
  columns,
}: ChoiceGroupProps): ReactElement {
  const { control, notes } = useField({ name, hint, error });
  const chosen = [defaultValue].flat();
  return (
    <fieldset aria-describedby={control["aria-describedby"]} className={classNames("min-w-0 space-y-1", className)}>
      <legend className="text-sm font-semibold">{label}</legend>
      {notes}
      <div className={classNames("grid gap-x-6 gap-y-2 pt-1", columns && "sm:grid-cols-2 lg:grid-cols-3")}>
        {options.map((option) => (
          <Checkbox
            key={option.value}
            {...option}
            type={type}
            name={name}
            error=""
            defaultChecked={chosen.includes(option.value)}
          />
        ))}
      </div>
    </fieldset>
  );
}
