import { getCollection, getDictionary, shippedRules } from "@/lib/states";
import { isRealDay } from "@/lib/shared/days";
import { collectionsOf, fileCodesOf } from "@/lib/engine/rules/lookup";
import type { CollectionId, Row, Rulebook } from "@/lib/engine/rules/model";
import { readReferenceFiles } from "@/lib/engine/validation/read-reference-files";
import type { Settings, Tolerance } from "@/lib/engine/validation/types";
import { sayList } from "@/lib/engine/validation/wording";
import { openPaths } from "./open-paths";
import type { SetOptions } from "./set-options";

async function loadTable(rules: Rulebook, paths: readonly string[], code: string): Promise<Row[]> {
  const files = await Promise.all(
    paths.map(async (path) =>
      (await openPaths([path])).map((file) => ({ ...file, name: path.endsWith(file.name) ? path : file.name })),
    ),
  );
  const { rows, notices, refusals } = await readReferenceFiles(rules, files.flat(), code);
  if (refusals.length > 0) throw new Error(`Cannot use ${refusals[0].name}: ${refusals[0].reason}`);
  for (const notice of notices) console.error(`termgate: ${notice}`);
  return rows;
}

async function loadReferences(
  rules: Rulebook,
  { masterCourseFile, highSchools, topCodes }: SetOptions,
): Promise<Settings["references"]> {
  const references: Record<string, Row[]> = {};
  for (const [code, paths] of Object.entries({
    MasterCourses: masterCourseFile,
    HighSchools: highSchools,
    TopCodes: topCodes,
  })) {
    if (paths) references[code] = await loadTable(rules, paths, code);
  }
  return references;
}

function checkOptions(
  rules: Rulebook,
  { collection, term, district, ageDate, nothingToReport = [] }: SetOptions,
): void {
  if (collection !== undefined && term !== undefined) {
    const { takesTerm, name, state } = getCollection(collection);
    if (!getDictionary(state).calendar.isTerm(term) || !takesTerm(term))
      throw new Error(`${term} is not a term of the ${name}.`);
  }
  const isDistrict = shippedRules.some(({ reporters }) => reporters.some((reporter) => reporter.district === district));
  if (district !== undefined && !isDistrict) throw new Error(`There is no district ${district}.`);
  const [year, month, day] =
    /^(\d{4})-(\d\d)-(\d\d)$/
      .exec(ageDate ?? "")
      ?.slice(1)
      .map(Number) ?? [];
  if (ageDate !== undefined && !isRealDay(year, month, day))
    throw new Error("--age-date must be a date written YYYY-MM-DD.");
  const known = collectionsOf(rules).flatMap((each) => fileCodesOf(rules, each));
  const unknown = nothingToReport.find((code) => !known.includes(code));
  if (unknown !== undefined) throw new Error(`There is no file code ${unknown}.`);
}

function readTolerance(given: string): Tolerance {
  if (/^\d+$/.test(given)) return { records: Number(given), percent: 0 };
  const percent = /^(\d+\.?\d*|\.\d+)%$/.test(given) ? parseFloat(given) : NaN;
  if (percent <= 100) return { records: 0, percent };
  throw new Error("--tolerance must be a number of records, such as 25, or a share of up to 100%, such as 0.5%.");
}

export async function readSetOptions(options: SetOptions, rules = shippedRules): Promise<Settings> {
  const { collection, term, college, district, ageDate, nothingToReport } = options;
  if (collection !== undefined && !isCollectionId(collection)) {
    throw new Error(
      `--collection must be ${sayList(
        collectionsOf(shippedRules).map(({ id }) => id),
        "or",
      )}.`,
    );
  }
  checkOptions(rules, options);
  return {
    collection,
    term,
    reporter: college ?? district,
    ageDate,
    nothingToReport,
    tolerance: options.tolerance === undefined ? undefined : readTolerance(options.tolerance),
    references: await loadReferences(rules, options),
  };
}

function isCollectionId(id: string): id is CollectionId {
  return collectionsOf(shippedRules).some((collection) => collection.id === id);
}
