import { pseudonymsOf } from "@/lib/platform/crypto/pseudonyms";
import { db, pool } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import { getCollection, getDictionary, getRecordType } from "@/lib/states";
import type { EarlierRecord, RecordType, Row } from "@/lib/engine/rules/model";
import { rowOfText } from "@/lib/engine/rules/values";
import type { History, HistoryRequest, RecordDetails } from "@/lib/engine/validation/types";

interface AcceptedPart {
  resultId: number;
  college: string;
  term: string;
}

interface StoredRecord {
  part: number;
  person: string;
  text: string;
  details: RecordDetails | null;
}

// `record || ''` keeps the planner on the index of people, even where statistics make a new result look empty.
const FIND = `
  SELECT part.number::int - 1 AS part, found.person, found.text, found.details
  FROM unnest($1::int[], $2::text[]) WITH ORDINALITY AS part("resultId", college, number)
  CROSS JOIN LATERAL (
    SELECT person, text, details, ordinal FROM "Record"
    WHERE "resultId" = part."resultId" AND person = ANY($3::uuid[]) AND record || '' = $4
      AND college = part.college AND NOT rejected
    OFFSET 0
  ) found
  ORDER BY part.number, found.ordinal`;

/** Answers the engine's questions from the results that stand in other windows. */
export function storedHistory(window: Window): History {
  let accepted: Promise<AcceptedPart[]> | undefined;

  async function find({ record, college, people }: HistoryRequest): Promise<EarlierRecord[][]> {
    const parts = (await (accepted ??= findAcceptedParts(window))).filter(
      (part) => college === null || part.college === college,
    );
    if (parts.length === 0) return people.map(() => []);

    const pseudonyms = pseudonymsOf(people);
    const { rows } = await pool().query<StoredRecord>(FIND, [
      parts.map((part) => part.resultId),
      parts.map((part) => part.college),
      pseudonyms,
      record,
    ]);
    const type = getRecordType(record);
    const byPerson = new Map(pseudonyms.map((pseudonym): [string, EarlierRecord[]] => [pseudonym, []]));
    for (const stored of rows) {
      if (stored.details?.leftOut) continue;
      const { college, term } = parts[stored.part];
      byPerson.get(stored.person)!.push({ college, term, row: rowOfStored(type, stored) });
    }
    return pseudonyms.map((pseudonym) => byPerson.get(pseudonym)!);
  }

  return { find, issueNumbers };
}

/** Newest first. Washington carries values forward, so there only earlier quarters count. */
async function findAcceptedParts(window: Window): Promise<AcceptedPart[]> {
  const { calendar, state } = getDictionary(getCollection(window.collection).state);
  const reportings = await db().reporting.findMany({
    where: { acceptedResultId: { not: null }, window: { state, id: { not: window.id } } },
    select: { acceptedResultId: true, organization: { select: { code: true } }, window: { select: { term: true } } },
  });
  return reportings
    .map((found) => ({ resultId: found.acceptedResultId!, college: found.organization.code, term: found.window.term }))
    .filter(({ term }) => state !== "WA" || calendar.order(term) < calendar.order(window.term))
    .sort((a, b) => calendar.order(b.term) - calendar.order(a.term) || b.resultId - a.resultId);
}

function rowOfStored(type: RecordType, { text, details }: StoredRecord): Row {
  if (!details) return rowOfText(type, text);
  return Object.fromEntries(type.elements.map(({ id }) => [id, details.values[id] ?? ""]));
}

/** Commits at once, so that two colleges that send one new student at the same time get one number. */
async function issueNumbers(people: readonly string[]): Promise<number[]> {
  const pseudonyms = pseudonymsOf(people);
  await pool().query(
    `INSERT INTO "IssuedNumber" (person)
     SELECT DISTINCT asked FROM unnest($1::uuid[]) asked
     WHERE NOT EXISTS (SELECT FROM "IssuedNumber" WHERE person = asked)
     ORDER BY asked ON CONFLICT (person) DO NOTHING`,
    [pseudonyms],
  );
  const { rows } = await pool().query<{ person: string; number: number }>(
    `SELECT person, number FROM "IssuedNumber" WHERE person = ANY($1::uuid[])`,
    [pseudonyms],
  );
  const numbers = new Map(rows.map(({ person, number }) => [person, number]));
  return pseudonyms.map((pseudonym) => numbers.get(pseudonym)!);
}
