import type { Explanation, Link, RecordType, Row } from "@/lib/engine/rules/model";
import { ownIdsOf } from "@/lib/engine/validation/set/link-index";
import { recordList, statusTag, type RecordRow } from "./blocks/lists";
import { listBlocks, readBlocks, streamRows, type RowQuery } from "./blocks/read-blocks";

/** A result, or some colleges' parts of it. The caller has checked that they may be read. */
export interface ResultParts {
  resultId: number;
  colleges?: readonly string[];
}

export interface ReadRecord {
  ordinal: number;
  college: string;
  fileIndex: number;
  line: number;
  rejected: boolean;
  /** The dictionary says to leave it out of counts and completed tables. */
  leftOut: boolean;
  /** It counts in reports: it is not rejected or left out, and nor is the student or employee that it needs. */
  stands: boolean;
  /** It may hold another college's text, so its own college must be shown none of its values. */
  districtOnly: boolean;
  /** The person's identifier in clear. It is for matching in memory: never store it, and show it only by a reveal. */
  person: string | null;
  /** The ordinals of the records that it refers to, by their code. */
  links: Record<string, number | undefined>;
  /** Derived values are filled in and identifiers masked. Other protected values are not masked. */
  row: Row;
  /** The elements that Termgate filled in. */
  derived: readonly string[];
  explanations: readonly Explanation[];
  /** The edits that rejected it. */
  errors: readonly string[];
}

const NONE: readonly never[] = [];

/**
 * A result's records of one type in the order sent, a batch at a time. There are none once it is pruned. It is quicker
 * with `only`, the ids of the elements that each row is to have.
 */
export async function* readRecords(
  parts: ResultParts,
  type: RecordType,
  only?: readonly string[],
): AsyncIterable<ReadRecord[]> {
  const hasFallen = await fallenFinder(parts, type);
  const rowOf = rowReader(type, only);
  const linksOf = linkReader(type);
  const query = recordsOf(parts, type.code);
  for await (const block of readBlocks(query, await listBlocks(query))) {
    const batch: ReadRecord[] = [];
    block.forEach((stored) => {
      if (!query.matches(stored)) return;
      const { details, rejected, errors } = stored;
      const links = linksOf(stored.links);
      const leftOut = details?.leftOut ?? false;
      batch.push({
        ordinal: stored.ordinal,
        college: stored.college,
        fileIndex: stored.fileIndex,
        line: stored.line,
        rejected,
        leftOut,
        stands: !rejected && !leftOut && !hasFallen(links),
        districtOnly: stored.districtOnly,
        person: stored.person || null,
        links,
        row: rowOf(stored),
        derived: details?.derived ?? NONE,
        explanations: details?.explanations ?? NONE,
        errors: errors ? errors.split(" ") : NONE,
      });
    });
    yield batch;
  }
}

/** Selects the records of one code in these parts, and of those only the rejected or the accepted if that is given. */
export function recordsOf(
  { resultId, colleges }: ResultParts,
  code: string,
  rejected?: boolean,
): RowQuery<RecordRow> & Required<Pick<RowQuery<RecordRow>, "matches">> {
  return {
    resultId,
    list: recordList(code),
    tags: [colleges, rejected === undefined ? undefined : [statusTag(rejected)]],
    matches: (row) =>
      (!colleges || colleges.includes(row.college)) && (rejected === undefined || row.rejected === rejected),
  };
}

/** Gives a function that reads a stored record's values, "" where they are blank. */
export function rowReader(
  { elements }: RecordType,
  only?: readonly string[],
): (stored: Pick<RecordRow, "text" | "details">) => Row {
  const wanted = only ? elements.filter(({ id }) => only.includes(id)) : elements;
  // A copy of one object keeps every row on the engine's fast path, however many elements it has.
  const blank: Record<string, string> = JSON.parse(
    JSON.stringify(Object.fromEntries(wanted.map(({ id }) => [id, ""]))),
  );
  return ({ text, details }) => {
    const row = { ...blank };
    for (const { id, start, width } of wanted) {
      row[id] = details ? (details.values[id] ?? "") : text.slice(start, start + width).trimEnd();
    }
    return row;
  };
}

/** Gives a function that reads "SB:12 XB:4". It is several times quicker than splitting the text. */
function linkReader({ links = [] }: RecordType): (text: string) => ReadRecord["links"] {
  const codes = links.map(({ to }) => to);
  return (text) => {
    const found: ReadRecord["links"] = {};
    for (let at = 0; at < text.length; at++) {
      const colon = text.indexOf(":", at);
      const code = codes.find(({ length }, index) => length === colon - at && text.startsWith(codes[index], at));
      let ordinal = 0;
      for (at = colon + 1; at < text.length && text[at] !== " "; at++) ordinal = 10 * ordinal + Number(text[at]);
      if (code) found[code] = ordinal;
    }
    return found;
  };
}

/** A record falls with the person that it needs: an enrollment does not count without its student. */
async function fallenFinder(parts: ResultParts, type: RecordType): Promise<(links: ReadRecord["links"]) => boolean> {
  const needed: { link: Link; rejected: Set<number | undefined> }[] = [];
  for (const link of type.links ?? []) {
    const { required } = link;
    if (link.many || required?.severity !== "error" || !ownIdsOf(link).some((id) => type.person?.includes(id)))
      continue;
    const rejected = new Set<number | undefined>();
    for await (const rows of streamRows(recordsOf(parts, link.to, true)))
      for (const row of rows) rejected.add(row.ordinal);
    // With no link and no error for that, the person's line could not be read.
    const wasSent = (await listBlocks(recordsOf(parts, link.to))).length > 0;
    if (wasSent && !required.orEarlier && !required.when) rejected.add(undefined);
    needed.push({ link, rejected });
  }
  return (links) => needed.some(({ link, rejected }) => rejected.has(links[link.to]));
}
