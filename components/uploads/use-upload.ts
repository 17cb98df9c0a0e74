import { useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { fileOfBlob } from "@/lib/engine/intake/input-file";
import { newRequestKey, sendSubmission, UploadError, type UploadProgress } from "@/lib/features/uploads/client";
import type { SubmissionRequest } from "@/lib/features/uploads/protocol";

type Request = Omit<SubmissionRequest, "requestKey">;

export type UploadStatus =
  { step: "choosing"; problem?: string } | { step: "sending"; progress?: UploadProgress } | { step: "sent" };

interface Upload {
  status: UploadStatus;
  send(files: readonly File[], request: Request): Promise<void>;
  cancel(): void;
}

const CONFLICT = 409;

/** Sends a submission and goes to its page. Sending the same files again resumes, and never makes a second version. */
export function useUpload(): Upload {
  const router = useRouter();
  const [status, setStatus] = useState<UploadStatus>({ step: "choosing" });
  const running = useRef<AbortController>(null);
  const last = useRef<{ files: readonly File[]; request: string; key: string }>(null);

  useEffect(() => {
    if (status.step !== "sending") return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [status.step]);

  function keyFor(files: readonly File[], request: Request): string {
    const written = JSON.stringify(request);
    if (last.current?.files !== files || last.current.request !== written) {
      last.current = { files, request: written, key: newRequestKey() };
    }
    return last.current.key;
  }

  async function send(files: readonly File[], request: Request): Promise<void> {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    const attempt = running.current;
    setStatus({ step: "sending" });
    try {
      const { id } = await sendSubmission(
        files.map(fileOfBlob),
        { ...request, requestKey: keyFor(files, request) },
        { signal, onProgress: (progress) => running.current === attempt && setStatus({ step: "sending", progress }) },
      );
      setStatus({ step: "sent" });
      router.push(submissionPath(id));
    } catch (error) {
      running.current = null;
      setStatus({ step: "choosing", problem: signal.aborted ? undefined : describeFailure(error) });
      // Someone else has sent a version, or the window has closed, so the page is out of date.
      if (error instanceof UploadError && error.status === CONFLICT) router.refresh();
    }
  }

  return { status, send, cancel: () => running.current?.abort() };
}

function describeFailure(error: unknown): string {
  return error instanceof UploadError
    ? error.message
    : "The upload stopped. Send the files again to go on from where it stopped.";
}
