import { compilePattern } from "../expression/pattern";
import type { StateLibrary } from "../library";
import type { Collection, CollectionId, RuleSet } from "../model";
import { versionOf } from "../rules-version";
import type { RuleDocument } from "../schema";
import { Compilation } from "./compilation";
import { compileRecord } from "./compile-record";

function compileCollections({ document, library, problems }: Compilation): Collection[] {
  return Object.entries(document.collections ?? {}).map(([id, rules]) => {
    const { name = id, description = "", records = [], requiredFiles = [], terms } = rules;
    for (const code of [...records, ...requiredFiles]) {
      if (!Object.hasOwn(document.records, code)) problems.add(["collections", id], `There is no record type ${code}.`);
    }
    const takesTerm = terms ? compilePattern(terms, true) : library.calendar.isTerm;
    return { id: id as CollectionId, state: document.state, name, description, records, requiredFiles, takesTerm };
  });
}

/** The rule set is whole only if the compilation has no problems afterward. */
export function compileWith(compilation: Compilation): RuleSet {
  const { document, library, problems } = compilation;
  const recordTypes = Object.entries(document.records).flatMap(
    ([code, rules]) => problems.attempt(["records", code], () => compileRecord(compilation, code, rules)) ?? [],
  );
  let version: string | undefined;
  return {
    state: document.state,
    name: library.state === "CA" ? "California" : "Washington",
    get rulesVersion() {
      return (version ??= versionOf(document));
    },
    calendar: library.calendar,
    reporters: library.reporters,
    collections: compileCollections(compilation),
    recordTypes,
    document,
  };
}

/** For a document that has been checked already: one that is shipped, or was published. */
export function compileRuleSet(document: RuleDocument, library: StateLibrary): RuleSet {
  const compilation = new Compilation(document, library, true);
  const ruleSet = compileWith(compilation);
  compilation.requireNoProblems();
  return ruleSet;
}
