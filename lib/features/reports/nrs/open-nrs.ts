import type { z } from "zod";
import { type Actor, notFound, openSubmission } from "@/lib/access";
import type { Settings } from "@/lib/engine/validation/types";
import { type OpenedResult, openResult, type ResultQuery } from "@/lib/features/results/queries/open-result";
import { db } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import { type Period, readPeriods } from "@/lib/states/washington/nrs/read-periods";
import { DEFAULT_POST_TEST_HOURS } from "@/lib/states/washington/nrs/student-lists";
import { cachedByPart } from "../part-cache";
import { fromRecords, NoRecords } from "../part-source";
import { openQuarter, type quarterQuery, type StandingVersion } from "../washington/open-quarter";

export interface OpenedNrs {
  window: Window;
  periods: Period[];
  /** The version that each provider's periods come from. */
  sources: Pick<StandingVersion, "college" | "submissionId" | "result">[];
  postTestHours: number;
  /** Null for the state's. */
  provider: OpenedResult | null;
}

const loadPeriods = cachedByPart(
  async (share) => {
    const { settings } = await db().result.findUniqueOrThrow({ where: { id: share.resultId } });
    return fromRecords(share, (source) => readPeriods(share.college, source, (settings as Settings).nothingToReport));
  },
  ({ length }) => length,
);

/** One provider's version, whatever its verdict. */
export async function openProviderNrs(actor: Actor, id: string, query: ResultQuery = {}): Promise<OpenedNrs> {
  const open = await openResult(actor, id, query);
  const { window, prunedAt, organization } = (open?.opened ?? (await openSubmission(actor, id))).submission;
  if (window.collection !== "wa-wabers") throw notFound("report");
  if (!open || prunedAt) throw new NoRecords();
  const sources = open.chosen.map(({ college }) => ({ college, submissionId: id, result: open.result.number }));
  const periods = await Promise.all(sources.map(({ college }) => loadPeriods({ resultId: open.result.id, college })));
  const postTestHours = organization.postTestHours ?? DEFAULT_POST_TEST_HOURS;
  return { window, periods: periods.flat(), sources, postTestHours, provider: open };
}

/** The version that stands for each provider in a quarter. */
export async function openStateNrs(
  actor: Actor,
  windowId: string,
  query: z.input<typeof quarterQuery> = {},
): Promise<OpenedNrs> {
  const { window, shares } = await openQuarter(actor, windowId, query);
  const periods: Period[][] = [];
  for (const share of shares) periods.push(await loadPeriods(share));
  return { window, periods: periods.flat(), sources: shares, postTestHours: DEFAULT_POST_TEST_HOURS, provider: null };
}
