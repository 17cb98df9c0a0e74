import { pseudonymsOf } from "@/lib/platform/crypto/pseudonyms";
import { db, pool } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import { getCollection, getDictionary } from "@/lib/states";
import { getRecordType } from "@/lib/engine/rules/lookup";
import type { EarlierRecord, Rulebook } from "@/lib/engine/rules/model";
import type { History, HistoryRequest } from "@/lib/engine/validation/types";
import { People, peopleFinder, type PeopleFinder } from "../blocks/find-people";
import { recordsOf, rowReader } from "../read-records";
import { findIssuedNumbers } from "./find-issued-numbers";

interface AcceptedPart {
  resultId: number;
  college: string;
  term: string;
}

/** Answers the engine's questions from the results that stand in other windows. */
export function storedHistory(window: Window, rules: Rulebook): History {
  let accepted: Promise<AcceptedPart[]> | undefined;
  const finders = new Map<string, PeopleFinder>();

  async function finderOf({ resultId, college }: AcceptedPart, record: string): Promise<PeopleFinder> {
    const key = `${resultId} ${college} ${record}`;
    if (!finders.has(key))
      finders.set(key, await peopleFinder(recordsOf({ resultId, colleges: [college] }, record, false)));
    return finders.get(key)!;
  }

  async function find({ record, college, people }: HistoryRequest): Promise<EarlierRecord[][]> {
    const rowOf = rowReader(getRecordType(rules, record));
    const byPerson = new Map(people.map((person): [string, EarlierRecord[]] => [person, []]));
    const asked = new People(people);
    for (const part of await (accepted ??= findAcceptedParts(window))) {
      if (college !== null && part.college !== college) continue;
      for await (const rows of (await finderOf(part, record))(asked)) {
        for (const stored of rows.filter(({ details }) => !details?.leftOut)) {
          byPerson.get(stored.person)!.push({ college: part.college, term: part.term, row: rowOf(stored) });
        }
      }
    }
    return people.map((person) => byPerson.get(person)!);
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
  return findIssuedNumbers(people);
}
