import { useSyncExternalStore } from "react";
import { fetchDocuments, rulesOfDocuments } from "@/components/rule-sets/fetch-rules";
import type { Rulebook } from "@/lib/engine/rules/model";
import { wordedForTerm } from "@/lib/engine/rules/worded-for-term";
import type { Progress } from "@/lib/engine/validation/types";
import type { CheckInput, CheckResult, LocalFilter } from "./worker/messages";
import { type Checker, startChecker } from "./worker/start-checker";

export type Run =
  | { status: "running"; checker: Checker; progress: Progress }
  | { status: "done"; rules: Rulebook; checker: Checker; result: CheckResult }
  | { status: "failed"; message: string };

interface CheckState extends CheckInput {
  run: Run | null;
  filter: LocalFilter;
  offset: number;
}

const EMPTY: CheckState = { files: [], references: {}, run: null, filter: {}, offset: 0 };

// Kept outside the page, so that a result is still there after a look at the dictionary and the Back button.
let state = EMPTY;
const listeners = new Set<() => void>();

function update(change: Partial<CheckState>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useCheck(): CheckState {
  return useSyncExternalStore(
    subscribe,
    () => state,
    () => EMPTY,
  );
}

export function stopCheck(): void {
  if (state.run && "checker" in state.run) state.run.checker.stop();
  update({ run: null, filter: {}, offset: 0 });
}

/** A result never stands beside files other than those it judged. */
export function chooseInput(input: Partial<CheckInput>): void {
  stopCheck();
  update(input);
}

export function showFindings(filter: LocalFilter, offset = 0): void {
  update({ filter, offset });
}

export async function startCheck(versions: readonly string[]): Promise<void> {
  stopCheck();
  const checker = startChecker((progress) => update({ run: { status: "running", checker, progress } }));
  update({ run: { status: "running", checker, progress: { stage: "reading", fraction: 0, records: 0 } } });
  try {
    const documents = await fetchDocuments(versions);
    const result = await checker.check({ files: state.files, references: state.references, documents });
    update({
      run: {
        status: "done",
        rules: wordedForTerm(rulesOfDocuments(documents), result.summary.term ?? ""),
        checker,
        result,
      },
    });
  } catch (error) {
    checker.stop();
    update({ run: { status: "failed", message: (error as Error).message } });
  }
}
