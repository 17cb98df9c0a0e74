import type { InForce, Rulebook, RuleSet } from "@/lib/engine/rules/model";
import { editCatalog } from "@/lib/engine/validation/catalog";
import { capitalize } from "./describe";
import { dictionaryOfEdit } from "./entries";
import { editPath, elementPath } from "./paths";

export interface Change {
  term: string;
  change: string;
  subject: string;
  href: string;
  detail: string;
}

/** Everything that starts or ends in some term, newest term first. */
export function listChanges(rules: Rulebook, dictionary: RuleSet): Change[] {
  const changes: Change[] = [];
  function add(period: InForce, [starts, ends]: [string, string], about: Omit<Change, "term" | "change">): void {
    if (period.from) changes.push({ term: period.from, change: starts, ...about });
    if (period.until) changes.push({ term: period.until, change: ends, ...about });
  }

  const seen = new Set<string>();
  for (const type of dictionary.recordTypes) {
    for (const element of type.elements) {
      // An element that several layouts carry changes in all of them at once.
      const identity = [element.id, element.name, element.from, element.until].join();
      if (seen.has(identity)) continue;
      seen.add(identity);
      const about = { subject: element.id, href: elementPath(type.code, element.id), detail: capitalize(element.name) };
      add(element, ["Element added", "Element retired"], about);
      add(element.checked ?? {}, ["Field check starts", "Field check ends"], about);
      for (const code of element.codes ?? []) {
        add(code, ["Code added", "Code retired"], { ...about, detail: `${code.code}: ${code.label}` });
      }
    }
  }

  // The edits that merely start and end with their element would say the same again.
  const elementChanges = new Set(
    changes.filter(({ change }) => !change.startsWith("Code")).map(({ term, subject }) => `${term} ${subject}`),
  );
  for (const edit of editCatalog(rules)) {
    if (dictionaryOfEdit(rules, edit) !== dictionary) continue;
    for (const { from, rule, severity } of edit.periods?.slice(1) ?? []) {
      const detail = `${rule} It is ${severity === "error" ? "an error" : "a warning"}.`;
      changes.push({ term: from!, change: "Edit changes", subject: edit.id, href: editPath(edit.id), detail });
    }
    const own = (term?: string): string | undefined =>
      edit.kind === "field" && elementChanges.has(`${term} ${edit.elements[0]}`) ? undefined : term;
    add({ from: own(edit.from), until: own(edit.until) }, ["Edit starts", "Edit ends"], {
      subject: edit.id,
      href: editPath(edit.id),
      detail: edit.rule,
    });
  }
  return changes.sort((a, b) => dictionary.calendar.order(b.term) - dictionary.calendar.order(a.term));
}
