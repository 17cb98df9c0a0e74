"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { fileOfBlob } from "@/lib/engine/intake/input-file";
import { UploadError, uploadFiles } from "@/lib/features/uploads/client";
import type { FormAction, FormState } from "@/lib/shared/form-state";
import { ActionForm, SubmitButton } from "@/components/ui";

interface OneFileFormProps {
  action: FormAction;
  hidden?: Record<string, string>;
  /** Of its button. */
  label: string;
  /** They include a file field named "file". */
  children: ReactNode;
}

/** Sends one file in chunks, then calls the action with its `uploadId` in place of the file. */
export function OneFileForm({ action, hidden, label, children }: OneFileFormProps): ReactElement {
  const [percent, setPercent] = useState(0);

  async function uploadAndSend(previous: FormState, form: FormData): Promise<FormState> {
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
    return action(previous, form);
  }

  return (
    <ActionForm action={uploadAndSend} hidden={hidden}>
      {children}
      <SubmitButton pendingLabel={`Uploading… ${percent}%`}>{label}</SubmitButton>
    </ActionForm>
  );
}
