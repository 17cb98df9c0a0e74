import type { ReactElement } from "react";
import { classNames } from "@/components/ui";
import type { Severity } from "@/lib/engine/rules/model";
import type { ElementValue } from "@/lib/features/results/queries/decode-elements";

/** The worst finding that names each element. */
export type Faults = Readonly<Record<string, Severity>>;

interface MarkedLineProps {
  text: string;
  elements: readonly ElementValue[];
  /** Of a whole record of its type. Zero when the type is not known. */
  length: number;
  faults: Faults;
}

interface Piece {
  label: string;
  text: string;
  fault?: Severity;
}

const MARKS: Record<Severity, string> = {
  error: "border-danger bg-danger-soft font-bold text-danger before:font-bold before:text-danger",
  warning: "border-warning bg-warning-soft font-bold text-warning before:font-bold before:text-warning",
};

/** The labels are drawn by CSS, so that selecting the line copies it exactly. */
export function MarkedLine({ text, elements, length, faults }: MarkedLineProps): ReactElement {
  return (
    <p
      aria-label="The record’s line"
      role="group"
      className="rounded-lg border border-line bg-surface p-3 font-mono text-sm"
    >
      {splitLine(text, elements, length, faults).map(({ label, text: piece, fault }, index) => {
        const Piece = fault ? "mark" : "span";
        return (
          <Piece
            key={index}
            data-label={label}
            className={classNames(
              "m-0.5 inline-block min-h-11 max-w-full rounded px-1.5 py-0.5 align-top break-all whitespace-break-spaces",
              "before:block before:font-sans before:text-xs before:content-[attr(data-label)]",
              fault ? `border-2 ${MARKS[fault]}` : "border-2 border-transparent bg-canvas before:text-muted",
            )}
          >
            {piece}
          </Piece>
        );
      })}
    </p>
  );
}

function splitLine(text: string, elements: readonly ElementValue[], length: number, faults: Faults): Piece[] {
  if (length === 0) return [{ label: "Not a known record", text }];
  const line = text.padEnd(length);
  const pieces: Piece[] = [];
  let done = 0;
  const unusedUpTo = (end: number): void => {
    if (end > done) pieces.push({ label: "unused", text: line.slice(done, end) });
  };
  for (const { id, columns } of elements) {
    if (!columns) continue;
    unusedUpTo(columns[0] - 1);
    pieces.push({ label: id, text: line.slice(columns[0] - 1, columns[1]), fault: faults[id] });
    done = columns[1];
  }
  if (line.slice(done, length).trim() || line.slice(length).trim()) unusedUpTo(length);
  if (line.slice(length).trim())
    pieces.push({ label: "past the end", text: line.slice(length).trimEnd(), fault: "error" });
  return pieces;
}
