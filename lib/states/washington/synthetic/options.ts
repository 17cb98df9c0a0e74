import { colleges } from "../colleges";
import { Random } from "@/lib/states/synthetic/random";

export interface WashingtonOptions {
  collection: "wa-student" | "wa-wabers";
  /** A college's code or, for WABERS+, a community organization's letters. */
  reporter: string;
  term: string;
  students: number;
  seed: number;
  /** Typical mistakes touch about one student in 25, and always the third. */
  mistakes: "none" | "typical";
  /** Whether the sample lookup tables come with a WABERS+ set. They do unless this is false. */
  lookups?: boolean;
}

/** Each student and purpose has its own draws, so tables agree with one another without any being held in memory. */
export function randomFor({ seed, reporter }: WashingtonOptions, ...parts: number[]): Random {
  return new Random(seed, parseInt(reporter, 36), ...parts);
}

/** Nine digits starting with 9, which no Social Security number does. */
export function emplidOf({ reporter }: WashingtonOptions, student: number): string {
  const college = colleges.findIndex(({ code }) => code === reporter);
  const prefix = college >= 0 ? college : 40 + (parseInt(reporter, 36) % 60);
  return String(900_000_000 + prefix * 1_000_000 + student);
}

/** The mistakes take turns, so that a small set shows several kinds. */
export function mistakeOf<Mistake>(
  options: WashingtonOptions,
  student: number,
  mistakes: readonly Mistake[],
): Mistake | undefined {
  if (options.mistakes === "none" || student % 25 !== 3) return undefined;
  return mistakes[Math.floor(student / 25) % mistakes.length];
}

export function birthDate(random: Random, year: number): string {
  return new Date(Date.UTC(year, 0, random.between(1, 365))).toISOString().slice(0, 10);
}
