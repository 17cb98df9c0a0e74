import { pseudonymsOf } from "@/lib/platform/crypto/pseudonyms";
import { pool } from "@/lib/platform/db/client";

/** The statewide numbers that these people already have, and 0 for one who has none. */
export async function findIssuedNumbers(people: readonly string[]): Promise<number[]> {
  const pseudonyms = pseudonymsOf(people);
  const { rows } = await pool().query<{ person: string; number: number }>(
    `SELECT person, number FROM "IssuedNumber" WHERE person = ANY($1::uuid[])`,
    [pseudonyms],
  );
  const numbers = new Map(rows.map(({ person, number }) => [person, number]));
  return pseudonyms.map((pseudonym) => numbers.get(pseudonym) ?? 0);
}
