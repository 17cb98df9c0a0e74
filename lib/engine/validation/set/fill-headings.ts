/** A table of fixed-width records may leave out the college and the term, when the set gives them. */
import { findElement } from "@/lib/engine/rules/lookup";
import { problem } from "@/lib/engine/intake/problem";
import { sourceOfProblem } from "@/lib/engine/intake/source";
import type { RawRecord, Source } from "@/lib/engine/intake/types";
import { sayList } from "../wording";
import type { Plan } from "./plan";

function withValues(raw: RawRecord, values: ReadonlyMap<string, string>): RawRecord {
  let { text } = raw;
  for (const [id, value] of values) {
    const element = raw.type && findElement(raw.type, id);
    if (element)
      text = text.slice(0, element.start) + value.padEnd(element.width) + text.slice(element.start + element.width);
  }
  return { ...raw, text };
}

export function fillHeadings({ dictionary, reporter, colleges, context }: Plan, source: Source): Source {
  const { table, name, leavesOut = [] } = source;
  const college = colleges.has(reporter) || table?.districtWide ? reporter : "";
  const collegeId = dictionary.recordTypes.find(({ format }) => format === "fixed")?.collegeElement;
  const values = new Map(leavesOut.map((id) => [id, id === collegeId ? college : context.term]));
  const unknown = leavesOut.filter((id) => values.get(id) === "");
  if (unknown.length > 0) {
    const message = `This table has no column for ${sayList(unknown, "or")}, and the rest of the set does not say which one college and term it is for.`;
    return sourceOfProblem(name, problem("column-missing", message, unknown));
  }
  return {
    ...source,
    async *read() {
      for await (const batch of source.read())
        yield { ...batch, records: batch.records.map((raw) => withValues(raw, values)) };
    },
  };
}
