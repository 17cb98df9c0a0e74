import type { Sample } from "@/components/check/sample-path";
import { collections, getDictionary } from "@/lib/states";
import { generateSet } from "@/lib/states/california/synthetic";
import type { SyntheticFile } from "@/lib/states/synthetic/file";
import { generateWashington } from "@/lib/states/washington/synthetic";

const STUDENTS = 200;
const SEED = 1;

/** Undefined unless the collection, its term and the reporter all exist. A district's sample holds all its colleges. */
export function generateSample({ reporter, term, kind, ...sample }: Sample): SyntheticFile[] | undefined {
  const collection = collections.find(({ id }) => id === sample.collection);
  if (!collection) return undefined;
  const { calendar, reporters } = getDictionary(collection.state);
  if (!calendar.isTerm(term) || !collection.takesTerm(term) || !reporters.some(({ code }) => code === reporter))
    return undefined;

  const options = { term, students: STUDENTS, seed: SEED, mistakes: kind === "clean" ? "none" : "typical" } as const;
  if (collection.id === "wa-student" || collection.id === "wa-wabers") {
    return generateWashington({ ...options, collection: collection.id, reporter });
  }
  const members = reporters.filter(({ district }) => district === reporter).map(({ code }) => code);
  return generateSet({ ...options, collection: collection.id, colleges: members.length > 0 ? members : [reporter] });
}
