import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Explanation, Row, Rulebook } from "@/lib/engine/rules/model";
import type { CheckedRecord } from "@/lib/engine/validation/types";

/** A record after its check, as a report sees it. */
export interface JudgedRecord {
  ordinal: number;
  line: number;
  rejected: boolean;
  /** The person's identifier in clear. */
  person: string | null;
  /** The ordinals of the records that it refers to, by their code. */
  links: Readonly<Record<string, number | undefined>>;
  /** Derived values are filled in, and identifiers masked. */
  row: Row;
  explanations: readonly Explanation[];
  /** The edits that rejected it. */
  errors: readonly string[];
}

/** One college's records of a type, with the elements named, from the database or from memory. */
export type RecordSource = (code: string, elements: readonly string[]) => AsyncIterable<readonly JudgedRecord[]>;

export async function forEachRecord(
  source: RecordSource,
  code: string,
  elements: readonly string[],
  visit: (record: JudgedRecord) => void,
): Promise<void> {
  for await (const batch of source(code, elements)) batch.forEach(visit);
}

type Kept = Pick<CheckedRecord, "ordinal" | "line" | "rejected" | "person" | "links" | "text" | "details"> &
  Pick<JudgedRecord, "errors">;

const NONE: readonly never[] = [];
const BATCH = 1000;

/** Keeps records as the engine checks them, for a report made with no database. */
export class RecordCollector {
  private readonly kept = new Map<string, Kept[]>();

  constructor(
    private readonly rules: Rulebook,
    private readonly codes: readonly string[],
  ) {}

  readonly add = (batch: readonly CheckedRecord[]): void => {
    for (const { record, college, findings, ordinal, line, rejected, person, links, text, details } of batch) {
      if (!this.codes.includes(record)) continue;
      const errors = rejected ? findings.filter(({ severity }) => severity === "error").map(({ edit }) => edit) : NONE;
      const key = `${college} ${record}`;
      if (!this.kept.has(key)) this.kept.set(key, []);
      this.kept.get(key)!.push({ ordinal, line, rejected, person, links, text, details, errors });
    }
  };

  sourceOf(college: string): RecordSource {
    const { kept, rules } = this;
    return async function* (code, ids) {
      const elements = getRecordType(rules, code).elements.filter(({ id }) => ids.includes(id));
      const records = kept.get(`${college} ${code}`) ?? [];
      for (let first = 0; first < records.length; first += BATCH) {
        yield records.slice(first, first + BATCH).map(({ text, details, links, ...record }) => {
          const row: Record<string, string> = {};
          for (const { id, start, width } of elements)
            row[id] = details ? (details.values[id] ?? "") : text.slice(start, start + width).trimEnd();
          const pairs = links.split(" ").map((link) => link.split(":"));
          const ordinals = Object.fromEntries(pairs.map(([to, ordinal]) => [to, Number(ordinal)]));
          return { ...record, row, links: ordinals, explanations: details?.explanations ?? NONE };
        });
      }
    };
  }
}
