import { pseudonymsOf } from "@/lib/platform/crypto/pseudonyms";
import { db, pool } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import { getCollection, getDictionary } from "@/lib/states";
import { getRecordType } from "@/lib/engine/rules/lookup";
import type { EarlierRecord, Rulebook } from "@/lib/engine/rules/model";
import type { History, HistoryRequest } from "@/lib/engine/validation/types";
import { People } from "../blocks/find-people";
import { earlierFinder, type EarlierFinder } from "./earlier-records";
import { findIssuedNumbers } from "./find-issued-numbers";

interface AcceptedPart {
  resultId: number;
  college: string;
  term: string;
}

/** About 150,000 of Washington's STUDENT rows. Past that, blocks are read afresh each time. */
const KEPT_BYTES = 150e6;

/** Answers the engine's questions from the results that stand in other windows. */
export function storedHistory(window: Window, rules: Rulebook): History {
  let accepted: Promise<AcceptedPart[]> | undefined;
  const finders = new Map<string, EarlierFinder>();
  const allowance = { bytes: KEPT_BYTES };

  async function finderOf({ resultId, college }: AcceptedPart, record: string): Promise<EarlierFinder> {
    const key = `${resultId} ${college} ${record}`;
    if (!finders.has(key)) {
      finders.set(key, await earlierFinder({ resultId, colleges: [college] }, getRecordType(rules, record), allowance));
    }
    return finders.get(key)!;
  }

  async function find({ record, college, people }: HistoryRequest): Promise<EarlierRecord[][]> {
    const byPerson = new Map(people.map((person): [string, EarlierRecord[]] => [person, []]));
    const asked = new People(people);
    for (const part of await (accepted ??= findAcceptedParts(window))) {
      if (college !== null && part.college !== college) continue;
      for (const { person, row } of await (
        await finderOf(part, record)
      )(asked)) {
        byPerson.get(person)!.push({ college: part.college, term: part.term, row });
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
