"use client";

import { useState, type ReactElement } from "react";
import { ActionForm, SelectField, SubmitButton, TextField, type FormState, type Option } from "@/components/ui";
import { fileOfBlob } from "@/lib/engine/intake/input-file";
import { UploadError, uploadFiles } from "@/lib/features/uploads/client";

interface UploadTableFormProps {
  tables: Option[];
  preview(previous: FormState, form: FormData): Promise<FormState>;
}

export function UploadTableForm({ tables, preview }: UploadTableFormProps): ReactElement {
  const [percent, setPercent] = useState(0);

  async function uploadAndPreview(previous: FormState, form: FormData): Promise<FormState> {
    const file = form.get("file");
    if (!(file instanceof File) || !file.name) return { fieldErrors: { file: "Choose a file." } };
    form.delete("file");
    try {
      const [uploadId] = await uploadFiles([fileOfBlob(file)], {
        onProgress: ({ sent, total }) => setTimeout(() => setPercent(Math.floor((100 * sent) / (total || 1)))),
      });
      form.set("uploadId", uploadId);
    } catch (error) {
      if (error instanceof UploadError) return { error: error.message };
      throw error;
    }
    return preview(previous, form);
  }

  return (
    <ActionForm action={uploadAndPreview}>
      <SelectField name="code" label="Table" options={tables} />
      <TextField
        name="file"
        type="file"
        label="File"
        hint="CSV or XLSX with column headings, as the state publishes it."
      />
      <SubmitButton pendingLabel={`Uploading… ${percent}%`}>Upload and preview</SubmitButton>
    </ActionForm>
  );
}
