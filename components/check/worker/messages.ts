import type { LinkedFilter } from "@/components/submissions/findings-link";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import type { Finding, Progress, Summary } from "@/lib/engine/validation/types";

export interface LocalFilter extends LinkedFilter {
  element?: string;
  search?: string;
}

export interface CheckInput {
  files: File[];
  /** By record code. */
  references: Record<string, File[]>;
}

export interface CheckResult {
  summary: Summary;
  /** Findings that are counted but, past the limit, not listed. */
  omitted: number;
  /** What was wrong in the reference tables. */
  referenceNotes: string[];
}

export interface FindingsPage {
  findings: Finding[];
  total: number;
}

/** What the page can ask of the worker. The findings stay there, so that a long list never slows the page. */
export interface Operations {
  check(input: CheckInput & { documents: RuleDocument[] }): Promise<CheckResult>;
  list(input: { filter: LocalFilter; offset: number; limit: number; fullIds: boolean }): Promise<FindingsPage>;
  csv(input: { filter: LocalFilter; fullIds: boolean }): Promise<Blob>;
}

export interface Question {
  id: number;
  operation: keyof Operations;
  input: unknown;
}

export type Answer = { progress: Progress } | { id: number; output: unknown } | { id: number; failure: string };
