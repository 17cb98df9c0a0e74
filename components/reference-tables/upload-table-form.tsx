import type { ReactElement } from "react";
import { SelectField, TextField, type FormAction, type Option } from "@/components/ui";
import { OneFileForm } from "@/components/uploads/one-file-form";

export function UploadTableForm({ tables, preview }: { tables: Option[]; preview: FormAction }): ReactElement {
  return (
    <OneFileForm action={preview} label="Upload and preview">
      <SelectField name="code" label="Table" options={tables} />
      <TextField
        name="file"
        type="file"
        label="File"
        hint="CSV or XLSX with column headings, as the state publishes it."
      />
    </OneFileForm>
  );
}
