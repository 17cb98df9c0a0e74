"use client";

import { useEffect, useId, useRef, useState, type FormEvent, type ReactElement, type ReactNode } from "react";
import { Alert, Button, Card, Checkbox, Disclosure, ProgressBar, formatBytes, formatCount } from "@/components/ui";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { UploadSetting } from "@/lib/features/submissions/prepare-upload";
import { takeCarriedFiles } from "./carried-files";
import { addFiles, ChosenFiles } from "./chosen-files";
import { DropZone } from "./drop-zone";
import { describeCarryOver, planVersion } from "./plan-version";
import { useFileCodes } from "./use-file-codes";
import { useUpload, type UploadStatus } from "./use-upload";
import { VersionPlan } from "./version-plan";
import { CertificationWarning } from "./certification-warning";

/** `children` go beneath the list of what the version will hold. */
export function UploadForm({ setting, children }: { setting: UploadSetting; children?: ReactNode }): ReactElement {
  const { window, organization, latest } = setting;
  const [files, setFiles] = useState<File[]>([]);
  const [nothingToReport, setNothingToReport] = useState(latest?.nothingToReport ?? []);
  const [removed, setRemoved] = useState<string[]>([]);
  const [keepChoice, setKeepChoice] = useState(true);
  const [refusedAsEmpty, setRefusedAsEmpty] = useState(false);
  const { status, send, cancel } = useUpload();
  const codes = useFileCodes(files, window);
  const hydrated = useHydrated();
  const warningId = useId();
  const summary = useRef<HTMLDivElement>(null);

  const chosen = codes ?? new Set<string>();
  const declared = nothingToReport.filter((code) => !chosen.has(code));
  const keep = latest !== null && keepChoice;
  const kept = keep ? latest.originals.flatMap(({ id, codes }) => (removed.includes(id) ? [] : codes)) : [];
  const plan = planVersion(setting.files, { chosen, nothingToReport: declared, kept });
  const busy = status.step !== "choosing";
  const declarationsChanged = declared.toSorted().join() !== (keep ? latest.nothingToReport : []).toSorted().join();
  const empty = files.length === 0 && !declarationsChanged && !(keep && removed.length > 0);
  const problem = refusedAsEmpty && empty ? "Choose at least one file." : status.step === "choosing" && status.problem;

  useEffect(() => {
    const carried = takeCarriedFiles({ windowId: window.id, organizationId: organization.id });
    if (carried) setFiles(carried);
  }, [window.id, organization.id]);

  useEffect(() => {
    if (problem) summary.current?.focus();
  }, [problem]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    setRefusedAsEmpty(empty);
    if (empty || !codes) return;
    const base = keep && {
      basedOn: latest.id,
      remove: removed.filter((id) => latest.originals.some((original) => original.id === id)),
    };
    void send(files, { windowId: window.id, organizationId: organization.id, nothingToReport: declared, ...base });
  }

  return (
    <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <form onSubmit={submit} className="min-w-0 space-y-5">
        {problem && (
          <div ref={summary} role="alert" tabIndex={-1} className="rounded-md">
            <Alert tone="danger" title="The files were not sent">
              <p>{problem}</p>
            </Alert>
          </div>
        )}
        <DropZone disabled={busy} onFiles={(added) => setFiles((current) => addFiles(current, added))} />
        <ChosenFiles
          files={files}
          onRemove={busy ? undefined : (file) => setFiles(files.filter((other) => other !== file))}
        />
        <fieldset disabled={busy || !hydrated} className="min-w-0 space-y-3">
          {latest && (
            <fieldset className="min-w-0 space-y-2">
              <legend className="font-semibold">What about the files of version {latest.version}?</legend>
              <Checkbox
                type="radio"
                name="keep"
                label="Keep those that I am not replacing"
                hint="A new file replaces every record of its type."
                checked={keep}
                onChange={() => setKeepChoice(true)}
              />
              <Checkbox
                type="radio"
                name="keep"
                label="Keep none: this is a complete set"
                hint="The new version holds only the files chosen here."
                checked={!keep}
                onChange={() => setKeepChoice(false)}
              />
            </fieldset>
          )}
          {keep && latest.originals.length > 0 && (
            <Disclosure summary={`Leave out a file of version ${latest.version}`}>
              <Toggles
                name="remove"
                label="Files to leave out"
                options={latest.originals.map(({ id, name }) => [id, name])}
                values={removed}
                onChange={setRemoved}
              />
            </Disclosure>
          )}
          <Disclosure summary="Nothing to report for a file?" open={Boolean(latest?.nothingToReport.length)}>
            <Toggles
              name="nothingToReport"
              label="These files count as sent, with no records"
              options={setting.files
                .filter(({ code }) => !chosen.has(code))
                .map(({ code, name }) => [code, `${code} ${name}`])}
              values={declared}
              onChange={setNothingToReport}
            />
          </Disclosure>
        </fieldset>
        {latest && chosen.size > 0 && <p className="text-sm empty:hidden">{describeCarryOver(plan, latest.version)}</p>}
        <CertificationWarning id={warningId} certifications={setting.certifications} sender={organization.code} />
        <div className="flex flex-wrap gap-3">
          <Button
            type="submit"
            aria-describedby={warningId}
            icon="upload"
            disabled={!codes}
            aria-disabled={busy || undefined}
          >
            Send and validate
          </Button>
          {status.step === "sending" && (
            <Button variant="quiet" onClick={cancel}>
              Stop
            </Button>
          )}
        </div>
        {busy && <Sending status={status} files={files} />}
        <p role="status" className="sr-only">
          {busy ? "Uploading" : files.length > 0 && `${formatCount(files.length, "file")} chosen`}
        </p>
      </form>
      <div className="min-w-0 space-y-4">
        <Card compact title={`Version ${(latest?.version ?? 0) + 1} will hold`}>
          <VersionPlan plan={plan} started={files.length > 0 && codes !== undefined} />
        </Card>
        {children}
      </div>
    </div>
  );
}

interface TogglesProps {
  name: string;
  label: string;
  options: [value: string, label: string][];
  values: string[];
  onChange(values: string[]): void;
}

function Toggles({ name, label, options, values, onChange }: TogglesProps): ReactElement {
  return (
    <fieldset className="min-w-0 pl-5">
      <legend className="text-sm text-muted">{label}</legend>
      <div className="mt-2 grid gap-x-6 gap-y-2 sm:grid-cols-2">
        {options.map(([value, text]) => (
          <Checkbox
            key={value}
            name={name}
            label={text}
            checked={values.includes(value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...values, value] : values.filter((other) => other !== value))
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

function Sending({ status, files }: { status: UploadStatus; files: readonly File[] }): ReactElement {
  if (status.step !== "sending") return <ProgressBar label="Uploaded. Starting the validation…" fraction={1} />;
  const { sent = 0, total = 0, fileIndex = 0, retrying = false } = status.progress ?? {};
  return (
    <ProgressBar
      label={retrying ? "The connection dropped. Trying again…" : `Uploading ${files[fileIndex]?.name ?? ""}`}
      fraction={total && sent / total}
      detail={total > 0 && `${formatBytes(sent)} of ${formatBytes(total)}`}
    />
  );
}
