import { getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { california } from "..";
import { stateFileStem } from "../write-transmittal";
import type { CollectionId } from "@/lib/engine/rules/model";
import { textOfRow } from "@/lib/engine/rules/values";
import type { SyntheticFile } from "@/lib/states/synthetic/file";
import { nursing, programAward } from "./annual";
import type { Campus, Values } from "./campus";
import { employee, employeeAssignment } from "./employees";
import { enrollment, ENROLLMENTS_PER_STUDENT } from "./enrollments";
import { type Mistakes, withMistake } from "./mistakes";
import { countCourses, countEmployees, countSections, course, section, session, teachingAssignment } from "./schedule";
import { disability, specialPopulations, student } from "./students";

export interface SetOptions {
  /** By default, the one that the term belongs to. */
  collection?: CollectionId;
  colleges: readonly string[];
  term: string;
  /** At each college. With fewer than five, a set cannot meet the quality limits. */
  students: number;
  seed?: number;
  mistakes?: Mistakes;
  outOfStateShare?: number;
}

interface Maker {
  count(campus: Campus): number;
  make(campus: Campus, index: number): Values;
}

/** Records for one student in every `step`. */
function forStudents(step: number, make: Maker["make"]): Maker {
  return { count: ({ students }) => Math.ceil(students / step), make: (campus, index) => make(campus, index * step) };
}

const MAKERS: Readonly<Record<string, Maker>> = {
  SB: forStudents(1, student),
  SX: { count: ({ students }) => students * ENROLLMENTS_PER_STUDENT, make: enrollment },
  CB: { count: countCourses, make: course },
  XB: { count: countSections, make: section },
  XF: { count: countSections, make: session },
  XE: { count: countSections, make: teachingAssignment },
  SG: forStudents(25, specialPopulations),
  SD: forStudents(50, disability),
  EB: { count: countEmployees, make: employee },
  EJ: { count: countEmployees, make: employeeAssignment },
  SN: forStudents(2, nursing),
  SP: forStudents(5, programAward),
};

function* linesOf(codes: readonly string[], campuses: readonly Campus[], mistakes: Mistakes): Iterable<string> {
  for (const code of codes) {
    const type = getRecordType(shippedRules, code);
    const { count, make } = MAKERS[code];
    for (const campus of campuses) {
      const heading = { GI90: code, GI01: campus.college, GI03: campus.term };
      // A required element that its maker does not know takes the dictionary's example.
      const made = make(campus, 0);
      const unmade = type.elements.filter(({ id, required }) => required && !(id in made));
      const common = { ...Object.fromEntries(unmade.map(({ id, example }) => [id, example])), ...heading };
      for (let index = 0, total = count(campus); index < total; index++) {
        yield textOfRow(type, Object.assign(withMistake(mistakes, code, index, make(campus, index)), common));
      }
    }
  }
}

/** A made-up California submission. The same options always give the same files. */
export function generateSet(options: SetOptions): SyntheticFile[] {
  const { colleges, term, students, seed = 1, mistakes = "none", outOfStateShare = 0.04 } = options;
  const collection = options.collection
    ? getCollection(shippedRules, options.collection)
    : california.collections.find(({ takesTerm }) => takesTerm(term));
  if (!collection?.takesTerm(term))
    throw new Error(`${term} is not a term of ${collection ? `the ${collection.name}` : "California"}.`);

  const campuses = colleges.map((college) => ({ college, term, students, seed, outOfStateShare }));
  const files = new Map<string, string[]>();
  for (const { code, file = code, elements } of collection.records
    .filter((id) => id in MAKERS)
    .map((each) => getRecordType(shippedRules, each))) {
    const { order } = california.calendar;
    const own = elements.filter(({ id, unused }) => !unused && id.startsWith(code));
    if (own.every(({ from }) => from && order(from) > order(term))) continue;
    files.set(file, [...(files.get(file) ?? []), code]);
  }
  return [...files].map(([file, codes]) => ({
    name: `${stateFileStem(colleges[0], term, file)}.DAT`,
    lines: () => linesOf(codes, campuses, mistakes),
  }));
}
