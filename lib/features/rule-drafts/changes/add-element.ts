import { invalidField } from "@/lib/access";
import type { RecordType } from "@/lib/engine/rules/model";
import type { ElementRules } from "@/lib/engine/rules/schema";
import { formatCount } from "@/lib/shared/format";
import type { ChangeOf } from "./change-input";
import { freeColumns, typeOf, type Workbench } from "./workbench";

type NewElement = ChangeOf<"add-element">;

export function addElement(bench: Workbench, change: NewElement): void {
  const { record, id, name, start, width, from, required, protection } = change;
  const type = typeOf(bench, record);
  const taken = type.elements.find((element) => element.id.toLowerCase() === id.toLowerCase());
  if (taken) throw invalidField("id", `${record} already has ${taken.id}: ${taken.name}.`);
  const isFixed = type.format === "fixed";
  if (isFixed) checkColumns(bench, type, change);
  bench.file.set(["records", record, "elements", id], {
    name,
    start: isFixed ? start : undefined,
    width,
    from,
    required,
    protection,
    ...contentOf(type, change),
  });
}

function checkColumns({ document }: Workbench, type: RecordType, { start, width }: NewElement): void {
  if (!start) throw invalidField("start", "Enter its first column.");
  const other = type.elements.find(
    (each) => !each.unused && each.start < start - 1 + width && start <= each.start + each.width,
  );
  if (other) throw invalidField("start", `${other.id} (${other.name}) already takes some of those columns.`);
  if (!freeColumns(document, type).some(({ first, last }) => first <= start && start + width - 1 <= last)) {
    throw invalidField("start", "The element must lie wholly within the free columns.");
  }
}

function contentOf(type: RecordType, { holds, width, codes = "", min, max, decimals }: NewElement): ElementRules {
  if (holds === "codes") return { codes: readCodes(codes, width) };
  if (holds === "text") return { freeText: true };
  if (holds === "number") {
    if (min !== undefined && max !== undefined && min > max)
      throw invalidField("max", "The highest is below the lowest.");
    return { number: { min: min ?? 0, max, decimals: decimals || undefined } };
  }
  const patterns = type.format === "fixed" ? (["YYMMDD", "YYYYMMDD"] as const) : (["YYYY-MM-DD"] as const);
  const date = patterns.find(({ length }) => length === width);
  if (!date)
    throw invalidField(
      "width",
      `A date takes ${patterns.map((each) => `${each.length} (${each})`).join(" or ")} characters.`,
    );
  return { date };
}

function readCodes(text: string, width: number): Record<string, string> {
  const codes = new Map<string, string>();
  for (const line of text.split("\n").map((each) => each.trim())) {
    if (!line) continue;
    const [, code, label] = /^([^=\t]*[^=\s]) *[=\t]\s*(.+)$/.exec(line.slice(0, 400)) ?? [];
    if (!code) throw invalidField("codes", `Write “${line.slice(0, 40)}” as a code, an equals sign and its meaning.`);
    if (code.length > width)
      throw invalidField("codes", `The code ${code} is longer than ${formatCount(width, "character")}.`);
    if (codes.has(code)) throw invalidField("codes", `The code ${code} is listed twice.`);
    codes.set(code, label);
  }
  if (codes.size === 0) throw invalidField("codes", "List the codes, one on each line.");
  return Object.fromEntries(codes);
}
