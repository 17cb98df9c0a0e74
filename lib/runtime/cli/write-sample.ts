import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { collectionsOf } from "@/lib/engine/rules/lookup";
import { getCollection, shippedRules } from "@/lib/states";
import type { CollectionId } from "@/lib/engine/rules/model";
import { generateSet } from "@/lib/states/california/synthetic";
import { piecesOf, type SyntheticFile } from "@/lib/states/synthetic/file";
import { generateWashington } from "@/lib/states/washington/synthetic";

export interface SampleOptions {
  collection?: string;
  college?: string[];
  term?: string;
  students: number;
  seed: number;
  mistakes: "none" | "typical" | "every-record";
}

const DEFAULT_TERMS: Readonly<Record<CollectionId, string>> = {
  "ca-term": "267",
  "ca-annual": "260",
  "ca-employee": "269",
  "wa-student": "C672",
  "wa-wabers": "C672",
};

function generate({
  collection: given,
  college,
  term: givenTerm,
  students,
  seed,
  mistakes,
}: SampleOptions): SyntheticFile[] {
  const collection = given
    ? getCollection(given)
    : collectionsOf(shippedRules).find(({ takesTerm }) => takesTerm(givenTerm ?? "267"));
  const term = givenTerm ?? DEFAULT_TERMS[collection?.id ?? "ca-term"];
  if (!collection?.takesTerm(term)) throw new Error(`${term} is not a term of ${given ?? "any collection"}.`);
  const { id } = collection;
  if (id !== "wa-student" && id !== "wa-wabers") {
    return generateSet({ collection: id, colleges: college ?? ["861"], term, students, seed, mistakes });
  }
  if (mistakes === "every-record") throw new Error("--mistakes every-record is for California's files only.");
  return generateWashington({ collection: id, reporter: college?.[0] ?? "080", term, students, seed, mistakes });
}

export async function writeSample(folder: string, options: SampleOptions): Promise<void> {
  const files = generate(options);
  // Samples have the same names as real files, which must not be lost.
  const taken = files.find(({ name }) => existsSync(join(folder, name)));
  if (taken) throw new Error(`${join(folder, taken.name)} already exists. Choose an empty folder.`);
  await mkdir(folder, { recursive: true });
  for (const file of files) {
    await writeFile(join(folder, file.name), piecesOf(file));
    console.log(join(folder, file.name));
  }
}
