import { recordTypes } from "@/lib/dictionary";
import type { RecordType } from "@/lib/dictionary/model";
import { ANY_TERM } from "@/lib/dictionary/values";
import { openSources } from "@/lib/intake/open-sources";
import type { IntakeProblem, RawRecord, Source } from "@/lib/intake/types";
import { RecordReader } from "../record/record-reader";
import type { SetFile } from "../types";

/** What one source holds of one record type. */
export interface Holding {
  count: number;
  /** Records by the college and by the term that they give. */
  colleges: Map<string, number>;
  terms: Map<string, number>;
  guessedTerms: Map<string, number>;
}

export interface SurveyedSource {
  source: Source;
  /** Position of its file among those given. */
  input: number;
  generation: number;
  holdings: Map<RecordType, Holding>;
  unknownLines: number;
  lines: number;
  blankLines: number;
  problems: IntakeProblem[];
}

/** A file of noise must not fill memory with distinct values. */
const MOST_DISTINCT = 1000;

export function addTo<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  if (counts.size < MOST_DISTINCT || counts.has(key)) counts.set(key, (counts.get(key) ?? 0) + amount);
}

export function emptyHolding(): Holding {
  return { count: 0, colleges: new Map(), terms: new Map(), guessedTerms: new Map() };
}

function holdingCounter(type: RecordType, holding: Holding): (raw: RawRecord) => void {
  const reader = new RecordReader(type, ANY_TERM);
  const { collegeElement, term } = type;
  const heading = reader.slotsOf([collegeElement ?? [], term?.elements ?? []].flat());
  return (raw) => {
    holding.count++;
    if (type.reference) return;
    reader.load(raw, raw.cells ? undefined : heading);
    if (collegeElement) addTo(holding.colleges, reader.values[heading[0]]);
    if (term) addTo(holding.terms, term.read(reader.row));
    if (term?.guess) addTo(holding.guessedTerms, term.guess(reader.row));
  };
}

export async function openSet(files: readonly SetFile[]): Promise<SurveyedSource[]> {
  const opened: SurveyedSource[] = [];
  for (const [input, file] of files.entries()) {
    for (const source of await openSources(file, recordTypes)) {
      const counts = { unknownLines: 0, lines: 0, blankLines: 0 };
      opened.push({ source, input, generation: file.generation ?? 0, holdings: new Map(), problems: [], ...counts });
    }
  }
  return opened;
}

/** Reads a source to learn what it holds. `onBatch` returns false to stop early. */
export async function surveySource(surveyed: SurveyedSource, onBatch: (progress: number) => boolean): Promise<void> {
  const counters = new Map<RecordType, (raw: RawRecord) => void>();
  for await (const batch of surveyed.source.read()) {
    surveyed.lines += batch.lines;
    surveyed.blankLines += batch.blankLines;
    surveyed.problems.push(...batch.problems);
    for (const raw of batch.records) {
      if (!raw.type) {
        surveyed.unknownLines++;
        continue;
      }
      if (!counters.has(raw.type)) {
        const holding = emptyHolding();
        surveyed.holdings.set(raw.type, holding);
        counters.set(raw.type, holdingCounter(raw.type, holding));
      }
      counters.get(raw.type)!(raw);
    }
    if (!onBatch(batch.progress)) return;
  }
}
