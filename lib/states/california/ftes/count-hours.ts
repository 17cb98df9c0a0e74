import { forEachRecord, type JudgedRecord, type RecordSource } from "@/lib/states/judged-records";
import { type ClaimCheck, type Gap, type Trait, TRAITS, UNKNOWN } from "./groups";
import { type Hours, hoursOf, isPositiveAttendance } from "./hours";
import { isRepeat, readSections, type Section } from "./read-sections";

export const FTES_RECORDS = ["SB", "SX", "CB", "XB", "XF"];

export interface Amount extends Hours {
  /** The enrollments whose hours these are. */
  enrollments: number;
  /** Other enrollments, whose hours cannot be worked out. */
  notWorkedOut: number;
}

/** A college's amounts, by the keys below. It holds nothing about a student, so it is stored as it is. */
export type Tally = Record<string, Amount | undefined>;

export const KEYS = {
  total: "total",
  heldBack: "held",
  group: (trait: Trait, code: string): string => `${trait}:${code}`,
  gap: (gap: string): string => `gap:${gap}`,
  cause: (edit: string): string => `cause:${edit}`,
  claim: (check: string): string => `claim:${check}`,
};

/** An enrollment that looks under-claimed or over-claimed, with the hours at stake where they are known. */
export interface Doubt {
  check: ClaimCheck;
  ordinal: number;
  line: number;
  section: string;
  hours: Hours | Gap;
}

export interface CountedHours {
  tally: Tally;
  /** Each has the keys `total` and `heldBack`. */
  sections: { section: Section; tally: Tally }[];
  doubts: Doubt[];
}

function add(tally: Tally, key: string, hours: Hours | Gap): void {
  const amount = (tally[key] ??= { total: 0, weekly: 0, enrollments: 0, notWorkedOut: 0 });
  if (typeof hours === "string") amount.notWorkedOut++;
  else if (hours.total + hours.weekly > 0) {
    amount.total += hours.total;
    amount.weekly += hours.weekly;
    amount.enrollments++;
  }
}

function doubtOf(
  { row }: JudgedRecord,
  { method, sessionHours }: Section,
  hours: Hours | Gap,
  isResident: boolean,
): Pick<Doubt, "check" | "hours"> | undefined {
  const known = typeof hours === "string" ? undefined : hours.total + hours.weekly;
  if (row.SX06 === "0") {
    // The state allows no claim for a DR.
    const isFunded = isResident && row.SX04 !== "DR" && hours !== "method" && known !== 0;
    return isFunded ? { check: "not-claimed", hours } : undefined;
  }
  if (!isPositiveAttendance(method)) return undefined;
  if (!known) return { check: "no-hours", hours: "attendance" };
  const excess = sessionHours ? Math.round((known - sessionHours) * 10) / 10 : 0;
  return excess > 0 ? { check: "above-total", hours: { total: excess, weekly: 0 } } : undefined;
}

/** Works out the hours of every enrollment of one college. */
export async function countHours(source: RecordSource): Promise<CountedHours> {
  const sections = await readSections(source);
  const residents = new Set<number | undefined>();
  const rejectedStudents = new Map<number | undefined, readonly string[]>();
  await forEachRecord(source, "SB", ["SB09"], ({ ordinal, rejected, errors, row }) => {
    // An enrollment with no link and no error belongs to a student whose line could not be read.
    if (rejected) rejectedStudents.set(ordinal, errors).set(undefined, []);
    else if (row.SB09 === "50000") residents.add(ordinal);
  });

  const tally: Tally = {};
  const bySection = new Map([...sections.values()].map((section) => [section, {} as Tally]));
  const doubts: Doubt[] = [];
  await forEachRecord(source, "SX", ["SX01", "SX02", "SX03", "SX04", "SX05", "SX06"], (enrollment) => {
    const { ordinal, line, rejected, row, links, errors } = enrollment;
    const section = sections.get(links.XB);
    const ofSection = (section && bySection.get(section)) ?? {};
    const hours = !/^[012]$/.test(row.SX06) ? "status" : section ? hoursOf(row, section) : "section";
    const isClaimed = row.SX06 !== "0";

    if (rejected || rejectedStudents.has(links.SB) || section?.errors.length) {
      if (!isClaimed || isRepeat(enrollment)) return;
      add(tally, KEYS.heldBack, hours);
      add(ofSection, KEYS.heldBack, hours);
      const causes = new Set([...errors, ...(rejectedStudents.get(links.SB) ?? []), ...(section?.errors ?? [])]);
      for (const edit of causes) add(tally, KEYS.cause(edit), hours);
      return;
    }
    if (isClaimed) {
      add(tally, KEYS.total, hours);
      add(ofSection, KEYS.total, hours);
      for (const trait of TRAITS) add(tally, KEYS.group(trait, section?.groups[trait] ?? UNKNOWN), hours);
      if (typeof hours === "string") add(tally, KEYS.gap(hours), hours);
    }
    const doubt = section && hours !== "status" && doubtOf(enrollment, section, hours, residents.has(links.SB));
    if (!doubt) return;
    add(tally, KEYS.claim(doubt.check), doubt.hours);
    doubts.push({ ...doubt, ordinal, line, section: section.name });
  });
  return { tally, sections: [...bySection].map(([section, own]) => ({ section, tally: own })), doubts };
}
