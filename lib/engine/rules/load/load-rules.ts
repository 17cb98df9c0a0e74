import { Compilation } from "../compile/compilation";
import { compileWith } from "../compile/compile-rule-set";
import type { StateLibrary } from "../library";
import type { RuleSet } from "../model";
import { Problems, type RuleError, type RuleProblem } from "../problem";
import type { RuleDocument } from "../schema";
import { checkDocument } from "./check-document";
import { extend } from "./extend";
import { guardChanges } from "./guard-changes";
import { locateIn, type ReadFile, readRuleFile, type RuleSource } from "./read-rule-file";
import { resolveFiles } from "./resolve";

const MOST_PROBLEMS = 100;

export interface Base {
  document: RuleDocument;
  library: StateLibrary;
}

export interface Loaded {
  files: ReadFile[];
  problems: RuleProblem[];
  /** Missing when there are problems. */
  document?: RuleDocument;
  ruleSet?: RuleSet;
}

export function placeProblems(files: readonly ReadFile[], found: readonly RuleError[]): RuleProblem[] {
  const placed = found
    .slice(0, 10 * MOST_PROBLEMS)
    .map(({ path, message }) => ({ ...locateIn(files, path), reason: message }));
  const once = new Map(placed.map((problem) => [JSON.stringify(problem), problem]));
  return [...once.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line).slice(0, MOST_PROBLEMS);
}

function finish(
  files: ReadFile[],
  resolved: RuleDocument,
  earlier: Problems,
  library: StateLibrary,
  base?: RuleDocument,
): Loaded {
  if (earlier.found.length > 0) return { files, problems: placeProblems(files, earlier.found) };
  // As it will be stored, so that it compiles and hashes the same when it is read back.
  const document: RuleDocument = JSON.parse(JSON.stringify({ ...resolved, functions: library.version }));
  const compilation = new Compilation(document, library);
  const ruleSet = compileWith(compilation);
  checkDocument(compilation);
  if (base) {
    const before = new Compilation(base, library);
    compileWith(before);
    guardChanges(before, compilation);
  }
  const problems = placeProblems(files, compilation.problems.found);
  return problems.length > 0 ? { files, problems } : { files, problems, document, ruleSet };
}

/** An operator's file, applied to the set that it extends. */
export function loadExtension(source: RuleSource, bases: readonly Base[]): Loaded {
  const file = readRuleFile(source);
  if (!file.rules) return { files: [file], problems: file.problems };
  const problems = new Problems();
  const names = bases.map(({ document }) => document.state.toLowerCase());
  const base = bases[names.indexOf(file.rules.extends ?? "")];
  if (!base) {
    problems.add(["extends"], `A rule file needs ${names.map((name) => `\`extends: ${name}\``).join(" or ")}.`);
    return { files: [file], problems: placeProblems([file], problems.found) };
  }
  for (const code of Object.keys(file.rules.records ?? {})) {
    if (bases.some((other) => other !== base && other.document.records[code]))
      problems.add(["records", code], `${code} is a record type of another state.`);
  }
  return finish([file], extend(base.document, file.rules, problems), problems, base.library, base.document);
}

/** A shipped set's index and the files that it includes, as one document that has not been checked. */
export function readWholeSet(read: (name: string) => RuleSource): {
  files: ReadFile[];
  document?: RuleDocument;
  problems: RuleProblem[];
} {
  const index = readRuleFile(read("index.yaml"));
  const files = [index, ...(index.rules?.include ?? []).map((name) => readRuleFile(read(name)))];
  if (files.some(({ rules }) => !rules)) return { files, problems: files.flatMap(({ problems }) => problems) };
  const problems = new Problems();
  const document = resolveFiles(
    files.map(({ rules }) => rules!),
    problems,
  );
  return { files, document, problems: placeProblems(files, problems.found) };
}

export function loadWholeSet(read: (name: string) => RuleSource, libraries: readonly StateLibrary[]): Loaded {
  const { files, document, problems } = readWholeSet(read);
  if (!document || problems.length > 0) return { files, problems };
  return finish(
    files,
    document,
    new Problems(),
    libraries.find(({ state }) => state === document.state)!,
  );
}

export function sayProblem({ file, line, reason }: RuleProblem): string {
  return `${file}:${line}: ${reason}`;
}
