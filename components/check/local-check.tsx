"use client";

import type { ReactElement, ReactNode } from "react";
import { Alert, Button, Card, formatCount, ProgressBar } from "@/components/ui";
import { addFiles, ChosenFiles } from "@/components/uploads/chosen-files";
import { DropZone } from "@/components/uploads/drop-zone";
import type { UploadTarget } from "@/lib/features/review/list-upload-targets";
import { chooseInput, startCheck, stopCheck, useCheck } from "./check-store";
import { LocalResult } from "./local-result";
import { ReferenceFiles } from "./reference-files";

/** `children` stand below the form until there is a result. */
export function LocalCheck({
  versions,
  targets,
  children,
}: {
  /** Of the rule sets in use. */
  versions: readonly string[];
  targets: readonly UploadTarget[];
  children: ReactNode;
}): ReactElement {
  const { files, references, run } = useCheck();
  const running = run?.status === "running";

  return (
    <>
      <Card>
        <DropZone
          disabled={running}
          onFiles={(added) => added.length > 0 && chooseInput({ files: addFiles(files, added) })}
        />
        <ChosenFiles
          files={files}
          onRemove={running ? undefined : (file) => chooseInput({ files: files.filter((other) => other !== file) })}
        />
        <ReferenceFiles references={references} />
        {files.length > 0 && (
          <div className="flex flex-wrap gap-2">
            <Button aria-disabled={running} onClick={running ? undefined : () => startCheck(versions)}>
              {running ? "Checking…" : `Check ${formatCount(files.length, "file")}`}
            </Button>
            <Button variant="quiet" onClick={running ? stopCheck : () => chooseInput({ files: [], references: {} })}>
              {running ? "Stop" : "Start again"}
            </Button>
          </div>
        )}
        {running && (
          <ProgressBar
            label={
              run.progress.stage === "reading"
                ? "Reading the files"
                : `Checked ${formatCount(run.progress.records, "record")}`
            }
            fraction={run.progress.fraction}
          />
        )}
        {run?.status === "failed" && (
          <Alert tone="danger" role="alert" title="The check did not finish">
            {run.message}
          </Alert>
        )}
      </Card>
      {run?.status === "done" ? (
        <LocalResult rules={run.rules} checker={run.checker} result={run.result} targets={targets} />
      ) : (
        children
      )}
    </>
  );
}
