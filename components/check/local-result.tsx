import { type ReactElement, useEffect, useRef } from "react";
import { ResultOverview } from "@/components/submissions/result-overview";
import { VerdictPanel } from "@/components/submissions/verdict-panel";
import { Alert, Button, buttonClass } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { describeTerm, getCollection } from "@/lib/states";
import { writeTransmittal } from "@/lib/states/california/write-transmittal";
import type { UploadTarget } from "@/lib/features/review/list-upload-targets";
import type { Summary } from "@/lib/engine/validation/types";
import { LocalFindings, LocalFindingsLink } from "./local-findings";
import { saveFile } from "./save-file";
import { UploadLink } from "./upload-link";
import type { CheckResult } from "./worker/messages";
import type { Checker } from "./worker/start-checker";

function describeSet({ collection, term, reporter }: Summary): string | undefined {
  if (!collection) return undefined;
  const facts = [
    getCollection(collection).name,
    term && `${describeTerm(collection, term)} (${term})`,
    reporter && `from ${reporter}`,
  ];
  return `Checked as ${facts.filter(Boolean).join(", ")}.`;
}

function TransmittalButton({
  summary: { collection, term, reporter, records },
}: {
  summary: Summary;
}): ReactElement | null {
  if (!collection || getCollection(collection).state !== "CA" || !term || !reporter) return null;
  function save(): void {
    const { name, text } = writeTransmittal({ reporter: reporter!, term: term!, records });
    saveFile(name, new Blob([text]));
  }
  return (
    <Button variant="secondary" icon="download" onClick={save}>
      TX file
    </Button>
  );
}

interface LocalResultProps {
  rules: Rulebook;
  checker: Checker;
  result: CheckResult;
  targets: readonly UploadTarget[];
}

export function LocalResult({ rules, checker, result, targets }: LocalResultProps): ReactElement {
  const { summary, referenceNotes } = result;
  const top = useRef<HTMLElement>(null);
  const hasFindings = summary.findings.length > 0 || summary.colleges.some(({ groups }) => groups.length > 0);

  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView();
  }, []);

  const actions = (
    <>
      {hasFindings && (
        <LocalFindingsLink filter={{}} className={buttonClass({})}>
          See all findings
        </LocalFindingsLink>
      )}
      <TransmittalButton summary={summary} />
      <UploadLink summary={summary} targets={targets} />
    </>
  );
  return (
    <section ref={top} tabIndex={-1} aria-label="Result of the check" className="scroll-mt-4 space-y-8 outline-none">
      <Alert title="Nothing has been submitted">
        <p>
          {describeSet(summary)} A window may have its own required files, tolerances and reference tables, and only the
          portal can compare with earlier terms.
        </p>
      </Alert>
      {referenceNotes.map((note) => (
        <Alert key={note} tone="warning">
          {note}
        </Alert>
      ))}
      <VerdictPanel summary={summary} actions={actions} />
      <ResultOverview rules={rules} summary={summary} FindingsLink={LocalFindingsLink} />
      {hasFindings && <LocalFindings checker={checker} result={result} />}
    </section>
  );
}
