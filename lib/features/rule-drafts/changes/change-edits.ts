import { invalidField } from "@/lib/access";
import type { EditRules } from "@/lib/engine/rules/schema";
import { LIMITS } from "@/lib/features/rule-sets/list-differences";
import type { Path } from "../rule-file";
import type { ChangeOf } from "./change-input";
import { retire, type Workbench } from "./workbench";

function locate({ document }: Workbench, id: string): { paths: Path[]; edit: EditRules } {
  const records = Object.entries(document.records).filter(([, { edits = {} }]) => Object.hasOwn(edits, id));
  if (records.length === 0) {
    throw invalidField("edit", "Choose a listed edit. To let an element take another value, add a code to it.");
  }
  return { paths: records.map(([code]) => ["records", code, "edits", id]), edit: records[0][1].edits![id] };
}

export function changeEdit(bench: Workbench, { edit: id, severity, limit, from }: ChangeOf<"change-edit">): void {
  const { paths, edit } = locate(bench, id);
  const comparison = Object.keys(LIMITS).find((key) => key in (edit.share ?? {}));
  if (limit !== undefined && !comparison) throw invalidField("limit", "Only an edit of a share has a limit.");
  if (limit === undefined && !severity) throw invalidField("severity", "Choose a severity, or enter a limit.");
  const share = limit === undefined ? undefined : { [comparison!]: limit };
  for (const path of paths) {
    // An earlier change for some terms would otherwise win over this one in those terms.
    if (from || edit.changes?.length) bench.file.append([...path, "changes"], { from, severity, share });
    else {
      if (severity) bench.file.set([...path, "severity"], severity);
      if (share) bench.file.set([...path, "share", comparison!], limit);
    }
  }
}

export function retireEdit(bench: Workbench, { edit, until }: ChangeOf<"retire-edit">): void {
  for (const path of locate(bench, edit).paths) retire(bench, path, until);
}
