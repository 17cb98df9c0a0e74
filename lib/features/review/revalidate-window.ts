import type { Actor } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import { loadStandings } from "./load-standings";
import { isSigned } from "./status";
import { revalidate } from "@/lib/features/results/revalidate";
import { changeWindow } from "@/lib/features/windows/change-window";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";

/** Checks every college's newest version again under the window's present rules. Each keeps its earlier results. */
export async function revalidateWindow(actor: Actor, windowId: string): Promise<{ queued: number }> {
  return changeWindow(actor, windowId, async (tx, window, audit) => {
    const submissionIds = await findUnsigned(tx, describeWindow(window));
    for (const submissionId of submissionIds) await revalidate(tx, submissionId);
    await audit("window-revalidated", `Asked for submissions to be checked again: ${submissionIds.length}.`);
    return { queued: submissionIds.length };
  });
}

/** The newest versions, less those that stand certified or approved for anyone: a signature binds its result. */
export async function findUnsigned(tx: Transaction, window: WindowView): Promise<string[]> {
  const standings = await loadStandings(tx, window, { reportings: { some: { windowId: window.id } } });
  const idsOf = (chosen: typeof standings): string[] => chosen.flatMap(({ submission }) => submission?.id ?? []);
  const signed = new Set(idsOf(standings.filter(({ status }) => isSigned(status))));
  return [...new Set(idsOf(standings))].filter((id) => !signed.has(id));
}
