import { ruleSetOf } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Settings, Summary } from "@/lib/engine/validation/types";
import { validate } from "@/lib/engine/validation/validate";
import { tuneHeapForBatches } from "@/lib/platform/config/tune-heap";
import { countHours, FTES_RECORDS } from "@/lib/states/california/ftes/count-hours";
import { estimateFtes, listClaims, listSections } from "@/lib/states/california/ftes/estimate";
import { defaultMultiplier, SEMESTER_MULTIPLIER } from "@/lib/states/california/ftes/hours";
import { RecordCollector } from "@/lib/states/judged-records";
import { CONTENT_TYPES } from "@/lib/states/washington/completed/table-files";
import { buildTables } from "@/lib/states/washington/nrs/build-tables";
import { NRS_RECORDS, readPeriods } from "@/lib/states/washington/nrs/read-periods";
import { DEFAULT_POST_TEST_HOURS, LIST_IDS, listStudents } from "@/lib/states/washington/nrs/student-lists";
import { nrsWorkbook } from "@/lib/states/washington/nrs/workbook";
import { formatFtesReport, formatNrsReport, type StudentLists } from "./format-figures";
import { openPaths } from "./open-paths";
import { readRules } from "./read-rules";
import { readSetOptions } from "./read-set-options";
import { saveFiles } from "./save-files";
import type { SetOptions } from "./set-options";

export interface ReportOptions extends SetOptions {
  json?: boolean;
  multiplier?: string;
  rate?: string;
  postTestHours?: string;
  xlsx?: string;
  force?: boolean;
}

interface Judged {
  rules: Rulebook;
  summary: Summary;
  settings: Settings;
  records: RecordCollector;
}

interface Made {
  json: object;
  text: string;
}

function numberOption(flag: string, text: string | undefined, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new Error(`${flag} must be a number from 1 to ${most}.`);
}

async function reportFtes(
  { rules, summary, records }: Judged,
  multiplier: number,
  dollarsPerFtes?: number,
): Promise<Made> {
  const { reporters } = ruleSetOf(rules, "CA");
  const colleges = [];
  for (const { college: code } of summary.colleges.filter((part) => part.records.SX)) {
    const name = reporters.find((reporter) => reporter.code === code)?.name ?? code;
    colleges.push({ code, name, multiplier, ...(await countHours(records.sourceOf(code))) });
  }
  if (colleges.length === 0) throw new Error("The files hold no enrollments (SX), so there is no FTES to estimate.");
  const ftes = estimateFtes(colleges, { dollarsPerFtes });
  const sections = colleges.flatMap((college) => listSections(college.code, multiplier, college));
  const claimsToCheck = colleges.flatMap((college) => listClaims(college.code, multiplier, college));
  return { json: { ftes: { ...ftes, sections, claimsToCheck } }, text: formatFtesReport(ftes) };
}

async function reportNrs({ summary, settings, records }: Judged, hours: number, options: ReportOptions): Promise<Made> {
  if (!summary.records.tblStudent) throw new Error("The files hold no tblStudent, so there are no federal tables.");
  const parts = summary.colleges.map(({ college }) =>
    readPeriods(college, records.sourceOf(college), settings.nothingToReport),
  );
  const periods = (await Promise.all(parts)).flat();
  const nrs = buildTables(periods);
  const lists = Object.fromEntries(
    LIST_IDS.map((id) => [id, listStudents(id, periods, hours) ?? null]),
  ) as StudentLists;
  if (options.xlsx) {
    const body = nrsWorkbook(nrs, `Provider ${summary.reporter}, quarter ${summary.term}. The figures are exact.`);
    const say = options.json ? console.error : console.log;
    await saveFiles([[options.xlsx, { name: options.xlsx, type: CONTENT_TYPES.xlsx, body }]], options.force, say);
  }
  return { json: { nrs: { ...nrs, lists } }, text: formatNrsReport(nrs, lists) };
}

export async function reportPaths(paths: readonly string[], options: ReportOptions): Promise<void> {
  const multiplier = numberOption("--multiplier", options.multiplier, SEMESTER_MULTIPLIER);
  const rate = numberOption("--rate", options.rate, 100_000);
  const postTestHours = numberOption("--post-test-hours", options.postTestHours, 1000) ?? DEFAULT_POST_TEST_HOURS;
  tuneHeapForBatches();
  const rules = await readRules(options.rules);
  const records = new RecordCollector(rules, [...FTES_RECORDS, ...NRS_RECORDS]);
  const [files, settings] = [await openPaths(paths), await readSetOptions(options)];
  const summary = await validate(rules, files, settings, { records: records.add });
  const { collection, term, reporter, verdict, reasons, findings } = summary;
  if (!term || (collection !== "ca-term" && collection !== "wa-wabers")) {
    const cause = collection && term ? `These are ${collection} files.` : (findings[0]?.message ?? "");
    throw new Error(`A report needs California's term files or Washington's WABERS+ tables. ${cause}`.trim());
  }
  if (options.xlsx && collection === "ca-term") throw new Error("--xlsx is for Washington's federal tables.");

  const judged = { rules, summary, settings, records };
  const { json, text } = await (collection === "ca-term"
    ? reportFtes(judged, multiplier ?? defaultMultiplier(term), rate)
    : reportNrs(judged, postTestHours, options));
  if (options.json) console.log(JSON.stringify({ verdict, collection, term, reporter, ...json }, null, 2));
  else console.log(`${text}\n\nVerdict: ${verdict.replaceAll("_", " ")}. ${reasons.join(" ")}`.trim());
}
