"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactElement } from "react";
import { Card, ProgressBar, formatCount } from "@/components/ui";
import { isPending } from "@/lib/features/review/status";
import type { JobProgress } from "@/lib/features/submissions/get-progress";
import { apiPath } from "./paths";

const STAGES: Record<string, string> = {
  reading: "Reading the files",
  checking: "Checking records",
  storing: "Storing the results",
};
const FIRST_WAIT_MS = 300;
const LONGEST_WAIT_MS = 1500;

/** Follows a validation, and has the page drawn again once it ends. */
export function ValidationProgress({ submissionId }: { submissionId: string }): ReactElement {
  const router = useRouter();
  const [progress, setProgress] = useState<JobProgress>();
  const [unreachable, setUnreachable] = useState(false);

  useEffect(() => {
    const stop = new AbortController();
    async function follow(): Promise<void> {
      for (let wait = FIRST_WAIT_MS; !stop.signal.aborted; wait = Math.min(wait * 1.2, LONGEST_WAIT_MS)) {
        const answer = await askProgress(submissionId, stop.signal);
        if (stop.signal.aborted) return;
        setUnreachable(answer === "unreachable");
        if (typeof answer === "object") setProgress(answer);
        const over = answer === "refused" || (typeof answer === "object" && !isPending(answer.state));
        if (over) router.refresh();
        await new Promise((resolve) => setTimeout(resolve, over ? 2 * LONGEST_WAIT_MS : wait));
      }
    }
    void follow();
    return () => stop.abort();
  }, [router, submissionId]);

  const stage = describeStage(progress);
  return (
    <Card
      title="Validating"
      description="The files are safely stored. The verdict will appear here, and you may leave this page."
    >
      <ProgressBar label={stage} fraction={progress?.state === "done" ? 1 : (progress?.fraction ?? 0)} />
      <p className="min-h-5 text-sm text-muted tabular-nums">
        {unreachable
          ? "The portal is not answering. Trying again…"
          : progress?.records
            ? `${formatCount(progress.records, "record")} so far`
            : ""}
      </p>
      <p role="status" className="sr-only">
        {stage}
      </p>
    </Card>
  );
}

async function askProgress(id: string, signal: AbortSignal): Promise<JobProgress | "refused" | "unreachable"> {
  try {
    const response = await fetch(apiPath(id, "progress"), { signal });
    if (response.ok) return await response.json();
    return [401, 404].includes(response.status) ? "refused" : "unreachable";
  } catch {
    return "unreachable";
  }
}

function describeStage(progress: JobProgress | undefined): string {
  if (!progress || progress.state === "queued") return "Waiting to start";
  return isPending(progress.state) ? (STAGES[progress.stage ?? ""] ?? STAGES.reading) : "Finished";
}
