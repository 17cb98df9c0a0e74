import { collectionsOf } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { isUnreadable } from "./general-edits";
import { buildIndex } from "./set/build-index";
import { SetChecker } from "./set/check-records";
import { judgeEmptyFiles } from "./set/empty-files";
import { fillHeadings } from "./set/fill-headings";
import { listNotRun } from "./set/list-not-run";
import { makePlan } from "./set/plan";
import { summarize } from "./set/summarize";
import { openSet, resurvey, surveySet } from "./set/survey";
import { Tally } from "./set/tally";
import type { Listener, SetFile, Settings, Summary } from "./types";

/** How much of the whole work is done when each reading ends. */
const DONE_AFTER = { survey: 0.1, index: 0.25 };

/**
 * Checks a set of files. It reads them up to three times, so that memory holds only keys: once to learn what they
 * are, once for the records that others refer to, and once to check each record.
 */
export async function validate(
  rules: Rulebook,
  files: readonly SetFile[],
  settings: Settings,
  listener: Listener = {},
): Promise<Summary> {
  const reading = (fraction: number): void => listener.progress?.({ stage: "reading", fraction, records: 0 });
  const sources = await openSet(rules, files);
  await surveySet(rules, sources, (fraction) => reading(fraction * DONE_AFTER.survey));

  const given = makePlan(rules, sources, settings);
  const unheaded = sources.filter(({ source, surveys }) => source.leavesOut?.length && surveys.size > 0);
  for (const surveyed of unheaded) await resurvey(rules, surveyed, fillHeadings(given!, surveyed.source));
  const inferred =
    unheaded.length > 0 ? makePlan(rules, sources, { ...settings, collection: given!.collection.id }) : given;
  const anyProblem = sources.some(({ problems, unknownLines }) => unknownLines > 0 || problems.some(isUnreadable));
  // With no record to tell the collection by, any will do to say what is wrong with the files.
  const plan =
    inferred ??
    makePlan(rules, sources, {
      collection: collectionsOf(rules)[0].id,
      requiredFiles: anyProblem ? [] : undefined,
    })!;
  judgeEmptyFiles(plan, sources);
  const index = await buildIndex(plan, sources, (fraction) => {
    reading(DONE_AFTER.survey + fraction * (DONE_AFTER.index - DONE_AFTER.survey));
  });

  const tally = new Tally();
  const setChecker = new SetChecker(plan, index, tally, listener);
  await setChecker.run(sources, (fraction, records) => {
    listener.progress?.({ stage: "checking", fraction: DONE_AFTER.index + fraction * (1 - DONE_AFTER.index), records });
  });

  const summary = summarize({
    plan,
    sources,
    tally,
    notRun: listNotRun(plan, setChecker.checkers.values(), index, tally),
  });
  return inferred ? summary : { ...summary, collection: null, rulesVersion: null };
}
