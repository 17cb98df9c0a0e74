import { getRecordType } from "@/lib/engine/rules/lookup";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import { readRecords } from "@/lib/features/results/read-records";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";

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

const ELEMENTS = [
  "FEDERALLYREPORTABLE",
  "EXCLUSION_ID",
  "FEDERAL_MINENTRYLEVEL",
  "FEDERAL_ETHNICITY",
  "FEDERAL_SEX",
  "FEDERALLEVELGAIN",
];

export async function tallyStudents(shares: readonly ResultShare[]): Promise<Tally[]> {
  const tallies = new Map<string, Tally>();
  for (const { resultId, college } of shares) {
    const result = await db().result.findUniqueOrThrow({ where: { id: resultId }, select: { rulesVersion: true } });
    const type = getRecordType(await rulesOfResult(result), "tblStudent");
    for await (const batch of readRecords({ resultId, colleges: [college] }, type, ELEMENTS)) {
      for (const { rejected, row } of batch.filter(({ leftOut }) => !leftOut)) {
        const values = ELEMENTS.map((id) => row[id]);
        const [reportable, exclusion, entryLevel, ethnicity, sex, levelGain] = values;
        const key = JSON.stringify([college, rejected, values]);
        const count = (tallies.get(key)?.count ?? 0) + 1;
        tallies.set(key, { college, rejected, reportable, exclusion, entryLevel, ethnicity, sex, levelGain, count });
      }
    }
  }
  return [...tallies.values()];
}
