import { recordTypesOf } from "@/lib/engine/rules/lookup";
import type { RecordType, Rulebook } from "@/lib/engine/rules/model";
import { ANY_TERM } from "@/lib/engine/rules/values";
import { intakeLimits } from "@/lib/engine/intake/limits";
import { openSources } from "@/lib/engine/intake/open-sources";
import type { IntakeProblem, RawRecord, Source } from "@/lib/engine/intake/types";
import { formatNumber } from "@/lib/shared/format";
import { RecordReader } from "../record/record-reader";
import type { SetFile } from "../types";

/** What one source holds of one record type. */
export interface TypeSurvey {
  count: number;
  /** Records by the college and by the term that they give. */
  colleges: Map<string, number>;
  terms: Map<string, number>;
  guessedTerms: Map<string, number>;
  /** Records by both at once. */
  headings: Map<string, { college: string; term: string; count: number }>;
  /** The files that a transmittal names. */
  listed: Set<string>;
  /** The slots of a table's indicators in which some value has a leading zero. */
  keepZeros: Set<number>;
}

export interface SurveyedSource {
  source: Source;
  /** Position of its file among those given. */
  input: number;
  generation: number;
  surveys: Map<RecordType, TypeSurvey>;
  unknownLines: number;
  lines: number;
  blankLines: number;
  problems: IntakeProblem[];
}

/** A file of noise must not fill memory with distinct values. */
export const MOST_DISTINCT = 1000;

export function addTo<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  if (counts.size < MOST_DISTINCT || counts.has(key)) counts.set(key, (counts.get(key) ?? 0) + amount);
}

export function emptyTypeSurvey(): TypeSurvey {
  return {
    count: 0,
    colleges: new Map(),
    terms: new Map(),
    guessedTerms: new Map(),
    headings: new Map(),
    listed: new Set(),
    keepZeros: new Set(),
  };
}

/** Counts the record at a position and any like it that follow, and says how many it took. */
type Counter = (records: readonly RawRecord[], from: number) => number;

function surveyCounter(rules: Rulebook, type: RecordType, survey: TypeSurvey): Counter {
  const reader = new RecordReader(rules, type, ANY_TERM);
  const { collegeElement, term } = type;
  const { headingSlots, headingEnd } = reader;
  const listSlots = reader.slotsOf(type.lists ? [type.lists] : []);
  const slots = [...headingSlots, ...listSlots];
  const indicatorSlots = type.elements.flatMap(({ positions }, slot) => (positions ? [slot] : []));
  return (records, from) => {
    const raw = records[from];
    if (raw.cells) for (const slot of indicatorSlots) if (/^0\d/.test(raw.cells[slot])) survey.keepZeros.add(slot);
    // Fixed-width lines come in long runs with one college and term, and a run is counted at once.
    const opening = raw.cells || type.lists ? undefined : raw.text.slice(0, headingEnd);
    let count = 1;
    while (
      opening?.length === headingEnd &&
      records[from + count]?.type === type &&
      records[from + count].text.startsWith(opening)
    )
      count++;
    survey.count += count;
    if (type.reference) return count;
    reader.load(raw, raw.cells ? undefined : slots);
    const heading = {
      college: collegeElement ? reader.values[headingSlots[0]] : "",
      term: term?.read(reader.row) ?? "",
      count: 0,
    };
    if (collegeElement) addTo(survey.colleges, heading.college, count);
    if (term) addTo(survey.terms, heading.term, count);
    const both = `${heading.college}|${heading.term}`;
    if (!survey.headings.has(both) && survey.headings.size < MOST_DISTINCT) survey.headings.set(both, heading);
    (survey.headings.get(both) ?? heading).count += count;
    if (type.lists && survey.listed.size < MOST_DISTINCT) survey.listed.add(reader.values[listSlots[0]].toUpperCase());
    if (term?.guess) addTo(survey.guessedTerms, term.guess(reader.row), count);
    return count;
  };
}

function unread(): Omit<SurveyedSource, "source" | "input" | "generation"> {
  return { surveys: new Map(), unknownLines: 0, lines: 0, blankLines: 0, problems: [] };
}

export async function openSet(rules: Rulebook, files: readonly SetFile[]): Promise<SurveyedSource[]> {
  const opened: SurveyedSource[] = [];
  for (const [input, file] of files.entries()) {
    for (const source of await openSources(file, recordTypesOf(rules))) {
      opened.push({ source, input, generation: file.generation ?? 0, ...unread() });
    }
  }
  return opened;
}

/** Reads a source to learn what it holds. `onBatch` returns false to stop early. */
export async function surveySource(
  rules: Rulebook,
  surveyed: SurveyedSource,
  onBatch: (progress: number) => boolean,
): Promise<void> {
  const counters = new Map<RecordType, Counter>();
  for await (const batch of surveyed.source.read()) {
    surveyed.lines += batch.lines;
    surveyed.blankLines += batch.blankLines;
    surveyed.problems.push(...batch.problems);
    for (let position = 0; position < batch.records.length;) {
      const raw = batch.records[position];
      if (!raw.type) {
        surveyed.unknownLines++;
        position++;
        continue;
      }
      if (!counters.has(raw.type)) {
        const survey = emptyTypeSurvey();
        surveyed.surveys.set(raw.type, survey);
        counters.set(raw.type, surveyCounter(rules, raw.type, survey));
      }
      position += counters.get(raw.type)!(batch.records, position);
    }
    if (!onBatch(batch.progress)) return;
  }
}

/** Surveys a source again, as it is now read. */
export function resurvey(rules: Rulebook, surveyed: SurveyedSource, source: Source): Promise<void> {
  return surveySource(rules, Object.assign(surveyed, unread(), { source }), () => true);
}

/** Reads every source, in turn. `onProgress` gets a share of this work. */
export async function surveySet(
  rules: Rulebook,
  sources: readonly SurveyedSource[],
  onProgress: (fraction: number) => void,
): Promise<void> {
  let linesLeft: number = intakeLimits.lines;
  for (const [position, source] of sources.entries()) {
    await surveySource(rules, source, (progress) => {
      onProgress((position + progress) / sources.length);
      return source.lines <= linesLeft;
    });
    linesLeft -= source.lines;
    if (linesLeft >= 0) continue;
    const message = `With this file, the set has more than the limit of ${formatNumber(intakeLimits.lines)} lines.`;
    Object.assign(source, unread(), { problems: [{ edit: "file-over-limit", message }] });
  }
}
