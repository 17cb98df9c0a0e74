import { invalidField } from "@/lib/access";
import { findElement } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import { formatCount } from "@/lib/shared/format";
import type { Path } from "../rule-file";
import type { ChangeOf } from "./change-input";
import { elementOf, holdsIn, retire, typeOf, type Workbench } from "./workbench";

/** In California an id means one element, whichever records carry it, so its codes change in them all. */
function pathsOf({ ruleSet }: Workbench, type: RecordType, id: string, code: string): Path[] {
  const carriers = ruleSet.recordTypes.filter(
    (other) => other === type || (type.format === "fixed" && other.format === "fixed" && findElement(other, id)?.codes),
  );
  return carriers.map((each) => ["records", each.code, "elements", id, "codes", code]);
}

export function addCode(bench: Workbench, { record, element: id, code, label, from }: ChangeOf<"add-code">): void {
  const type = typeOf(bench, record);
  const { width, codes = [] } = elementOf(type.elements, id);
  if (width > 0 && code.length > width) {
    throw invalidField("code", `A code of ${id} has at most ${formatCount(width, "character")}.`);
  }
  const same = codes.find((each) => each.code === code && holdsIn(bench.ruleSet, from, each));
  if (same && !same.warning)
    throw invalidField("code", `${code} is already a code of ${id} in that term: ${same.label}.`);
  for (const path of pathsOf(bench, type, id, code)) {
    const written = bench.file.get(path);
    if (typeof written === "string") bench.file.set(path, { label: written });
    if (codes.some((each) => each.code === code) && (written || !same))
      bench.file.append([...path, "changes"], { from, label });
    else bench.file.set(path, { label, from });
  }
}

export function retireCode(bench: Workbench, { record, element: id, code, until }: ChangeOf<"retire-code">): void {
  const type = typeOf(bench, record);
  const { codes = [] } = elementOf(type.elements, id);
  if (!codes.some((each) => each.code === code && each.from !== until && holdsIn(bench.ruleSet, until, each))) {
    throw invalidField("code", `${code} is not a code of ${id} both before and in that term.`);
  }
  for (const path of pathsOf(bench, type, id, code)) retire(bench, path, until);
}
