import { db } from "@/lib/platform/db/client";
import { Prisma } from "@/lib/platform/db/generated/client";
import { findElement, getRecordType } from "@/lib/states";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import { isRecordOf, joinStoredValues, storedValue } from "@/lib/features/results/stored-values";

/** How many of a provider's tblStudent rows are alike in all that the summary looks at. */
export interface Tally {
  college: string;
  rejected: boolean;
  /** Each of these is "" when blank. */
  reportable: string;
  exclusion: string;
  entryLevel: string;
  ethnicity: string;
  sex: string;
  levelGain: string;
  count: number;
}

const STUDENTS = getRecordType("tblStudent");

function value(element: string): Prisma.Sql {
  return Prisma.raw(storedValue(STUDENTS, findElement(STUDENTS, element)!));
}

export function tallyStudents(shares: readonly ResultShare[]): Promise<Tally[]> {
  return db().$queryRaw<Tally[]>`
    SELECT college, rejected, ${value("FEDERALLYREPORTABLE")} AS reportable, ${value("EXCLUSION_ID")} AS exclusion,
      ${value("FEDERAL_MINENTRYLEVEL")} AS "entryLevel", ${value("FEDERAL_ETHNICITY")} AS ethnicity,
      ${value("FEDERAL_SEX")} AS sex, ${value("FEDERALLEVELGAIN")} AS "levelGain", count(*)::int AS count
    FROM unnest(${shares.map(({ resultId }) => resultId)}::int[], ${shares.map(({ college }) => college)}::text[])
      AS share("resultId", college)
    JOIN "Record" r USING ("resultId", college) ${Prisma.raw(joinStoredValues(STUDENTS))}
    WHERE ${Prisma.raw(isRecordOf(STUDENTS))}
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8`;
}
