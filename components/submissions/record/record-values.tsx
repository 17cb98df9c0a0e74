"use client";

import { useState, type ReactElement } from "react";
import { Alert, Button, Disclosure, Section, formatCount } from "@/components/ui";
import type { RevealedRecord } from "@/lib/features/results/queries/reveal-record";
import { ElementsTable } from "./elements-table";
import { MarkedLine, type Faults } from "./marked-line";

interface RecordValuesProps {
  record: string;
  length: number;
  masked: RevealedRecord;
  faults: Faults;
  /** Left out for someone who may not reveal protected values. */
  revealPath?: string;
}

/** Revealed values live only in this component, so that leaving the page hides them again. */
export function RecordValues({ record, length, masked, faults, revealPath }: RecordValuesProps): ReactElement {
  const [revealed, setRevealed] = useState<RevealedRecord>();
  const [pending, setPending] = useState(false);
  const [problem, setProblem] = useState<string>();
  const { text, elements } = revealed ?? masked;
  const hidesSomething = masked.text.includes("*") || masked.elements.some((element) => element.masked);
  // A table has dozens of optional columns, and most rows leave most of them blank.
  const blank = elements.filter(({ id, value, columns }) => !columns && value === "" && !faults[id]);
  const shown = elements.filter((element) => !blank.includes(element));

  async function toggle(path: string): Promise<void> {
    setProblem(undefined);
    if (revealed || pending) return setRevealed(undefined);
    setPending(true);
    try {
      const response = await fetch(path, { method: "POST" });
      const answer = await response.json();
      if (response.ok) setRevealed(answer);
      else setProblem(answer.error.message);
    } catch {
      setProblem("The portal could not be reached. Try again in a moment.");
    }
    setPending(false);
  }

  return (
    <Section
      level={3}
      title="Values"
      description={
        revealPath && hidesSomething && "Protected values are masked. Each reveal is written to the audit log."
      }
      actions={
        revealPath &&
        hidesSomething && (
          <Button
            variant="secondary"
            small
            icon="lock"
            aria-disabled={pending || undefined}
            onClick={() => toggle(revealPath)}
          >
            {revealed ? "Hide protected values" : "Reveal protected values"}
          </Button>
        )
      }
    >
      {problem && <Alert tone="danger" role="alert" title={problem} />}
      {text && <MarkedLine text={text} elements={elements} length={length} faults={faults} />}
      {shown.length > 0 && (
        <ElementsTable caption="Each element and its meaning" record={record} elements={shown} faults={faults} />
      )}
      {blank.length > 0 && (
        <Disclosure summary={formatCount(blank.length, "blank column")}>
          <ElementsTable caption="Blank columns" record={record} elements={blank} faults={faults} />
        </Disclosure>
      )}
    </Section>
  );
}
