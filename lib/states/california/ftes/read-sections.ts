import { forEachRecord, type JudgedRecord, type RecordSource } from "@/lib/states/judged-records";
import { groupOf, type Trait } from "./groups";
import { amountOf, countsSessions, dayOf, type Schedule } from "./hours";

export interface Section extends Schedule {
  ordinal: number;
  name: string;
  groups: Record<Trait, string>;
  /** The edits that rejected it, its course, or a session that its hours come from. */
  errors: readonly string[];
}

/** A repeat holds nothing back, since the first record with its key stands. */
export const isRepeat = ({ errors }: JudgedRecord): boolean => errors.includes("duplicate-key");

function fixedUnits(most: string | undefined, least: string | undefined): number | undefined {
  return most === least ? amountOf(most, 2) : undefined;
}

/** By ordinal. */
export async function readSections(source: RecordSource): Promise<Map<number | undefined, Section>> {
  const courses = new Map<number | undefined, JudgedRecord>();
  await forEachRecord(source, "CB", ["CB03", "CB04", "CB06", "CB07"], (course) => courses.set(course.ordinal, course));

  const sessions = new Map<number | undefined, JudgedRecord[]>();
  await forEachRecord(source, "XF", ["XF07"], (session) => {
    if (!sessions.has(session.links.XB)) sessions.set(session.links.XB, []);
    if (!isRepeat(session)) sessions.get(session.links.XB)!.push(session);
  });

  const sections = new Map<number | undefined, Section>();
  await forEachRecord(source, "XB", ["CB01", "XB00", "XB01", "XB02", "XB05", "XB06", "XB11"], (record) => {
    const { ordinal, line, rejected, row, links, errors } = record;
    const course = courses.get(links.CB);
    const own = sessions.get(ordinal) ?? [];
    const hours = own.map((session) => amountOf(session.row.XF07, 1));
    const hasUnits = amountOf(row.XB05, 2) !== undefined;
    sections.set(ordinal, {
      ordinal,
      // A rejected line may be shifted, and then any column could hold an identifier.
      name: rejected ? `The section on line ${line}` : `${row.CB01} section ${row.XB00}`,
      groups: {
        creditStatus: groupOf("creditStatus", course?.row.CB04),
        method: groupOf("method", row.XB01),
        discipline: groupOf("discipline", course?.row.CB03.slice(0, 2)),
      },
      errors: [errors, course?.errors ?? [], countsSessions(row.XB01) ? own.flatMap((each) => each.errors) : []].flat(),
      method: row.XB01,
      census: dayOf(row.XB02),
      weeklyHours: amountOf(row.XB11, 2),
      sessionHours: hours.every(Boolean) ? hours.reduce<number>((sum, each) => sum + each!, 0) : undefined,
      units: hasUnits ? fixedUnits(row.XB05, row.XB06) : fixedUnits(course?.row.CB06, course?.row.CB07),
    });
  });
  return sections;
}
