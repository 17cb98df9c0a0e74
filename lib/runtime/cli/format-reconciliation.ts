import { formatCount, formatNumber } from "@/lib/shared/format";
import { sayGap } from "@/lib/states/california/reconcile/find-gaps";
import type { Entry, Reconciliation } from "@/lib/states/california/reconcile/types";

const ENTRIES_LISTED = 50;
const KNOCK_ON_LISTED = 5;

function placeOf({ record, file, line, label }: Omit<Entry, "knockOn">): string {
  return [line === null ? (file ?? `All ${record} records`) : `${file}:${line}`, label].filter(Boolean).join("  ");
}

function* formatEntry(entry: Entry): Iterable<string> {
  const { state, elements, values, termgate, knockOn } = entry;
  yield `  ${placeOf(entry)}`;
  if (state) yield `    State: ${state.description}${elements.length > 0 ? ` (${elements.join(", ")})` : ""}`;
  for (const { element, name, value, meaning } of values)
    yield `    ${element}, ${name}: ${value || "blank"}${meaning ? ` (${meaning})` : ""}`;
  for (const { severity, message, fix } of termgate) {
    yield `    Termgate${severity === "warning" ? " only warns" : ""}: ${message}`;
    yield `    Fix: ${fix}`;
  }
  if (knockOn.length === 0) return;
  yield `    Fixing it also clears ${formatCount(knockOn.length, "knock-on error")}:`;
  for (const other of knockOn.slice(0, KNOCK_ON_LISTED)) yield `      ${placeOf(other)}`;
  if (knockOn.length > KNOCK_ON_LISTED) yield `      and ${formatNumber(knockOn.length - KNOCK_ON_LISTED)} more`;
}

export function* formatReconciliation(outcome: Reconciliation, all: boolean): Iterable<string> {
  function* section<Item>(
    title: string,
    items: Item[],
    format: (item: Item) => Iterable<string>,
    omitted = 0,
  ): Iterable<string> {
    yield `${title}: ${formatNumber(items.length + omitted)}`;
    const shown = all ? items : items.slice(0, ENTRIES_LISTED);
    for (const item of shown) yield* format(item);
    const more = items.length + omitted - shown.length;
    if (more > 0) yield `  and ${formatNumber(more)} more${all ? "" : " (--all lists them)"}`;
    yield "";
  }
  const { both, stateOnly, termgateOnly, termgateOnlyOmitted, unplaced, otherColleges, gaps } = outcome;
  yield* section("Found only by the state", stateOnly, formatEntry);
  yield* section("Found by both", both, formatEntry);
  yield* section("Found only by Termgate", termgateOnly, formatEntry, termgateOnlyOmitted);
  if (unplaced.length > 0) {
    yield* section("Rows that do not match these files", unplaced, ({ row, record, description, reason }) => [
      `  Row ${row}, ${record} ${description}. ${reason}`,
    ]);
  }
  if (gaps.length > 0)
    yield* section("Gaps in the rules", gaps, (gap) => [`  ${sayGap(gap)} (${formatCount(gap.count, "time")})`]);
  if (otherColleges > 0) yield `Left out: ${formatCount(otherColleges, "row")} for other colleges.`;
}
