import type { ReactElement } from "react";
import { ActionForm, type FormAction, SubmitButton, TextField } from "@/components/ui";

interface SettingFormProps {
  action: FormAction;
  /** Says whose setting it is. */
  hidden: Record<string, string>;
  name: string;
  label: string;
  hint: string;
  value: number | null;
}

/** One number that a report assumes. */
export function SettingForm({ action, hidden, value, ...field }: SettingFormProps): ReactElement {
  return (
    <ActionForm action={action} hidden={hidden} className="flex flex-wrap items-end gap-3 print:hidden">
      <TextField {...field} defaultValue={value ?? ""} inputMode="decimal" className="max-w-md" />
      <SubmitButton variant="secondary">
        Save<span className="sr-only"> {field.label}</span>
      </SubmitButton>
    </ActionForm>
  );
}
