import type { z } from "zod";
import type { Actor } from "@/lib/access";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { SUPPRESS } from "../suppress";
import { openQuarter, type quarterQuery, type StandingVersion } from "./open-quarter";
import { type Participation, participationOf, summarizeWabers, type WabersSummary } from "./summarize-wabers";
import { tallyStudents } from "./tally";

export type ProviderLine = Participation & Omit<StandingVersion, "resultId" | "college"> & { code: string };

export interface StateSummary {
  window: WindowView;
  summary: WabersSummary;
  providers: ProviderLine[];
}

export async function getStateSummary(
  actor: Actor,
  windowId: string,
  input: z.input<typeof quarterQuery> = {},
): Promise<StateSummary> {
  const { window, shares } = await openQuarter(actor, windowId, input);
  const tallies = await tallyStudents(shares);
  const participation = participationOf(
    shares.map(({ college }) => tallies.filter((tally) => tally.college === college)),
    SUPPRESS,
  );
  const providers = shares.map(({ resultId: _, college, ...share }, index) => ({
    code: college,
    ...share,
    ...participation[index],
  }));
  return { window: describeWindow(window), summary: summarizeWabers(tallies, SUPPRESS), providers };
}
