import { type Actor, authorize, submissionScope } from "@/lib/access";
import { ruleSetOf } from "@/lib/engine/rules/lookup";
import { publishedRules } from "@/lib/features/rule-sets";
import { unsealText } from "@/lib/features/windows/typed-text";
import { db } from "@/lib/platform/db/client";
import { changeFor } from "@/lib/states/california/reconcile/draft-rules";
import { keyOfGap } from "@/lib/states/california/reconcile/find-gaps";
import type { Gap } from "@/lib/states/california/reconcile/types";

export interface CountedGap extends Gap {
  /** The colleges and districts whose reports show it. */
  senders: string[];
  /** A draft can close it. */
  plain: boolean;
}

/** The gaps in all the reports that colleges have added, less those that the rules in use have closed. */
export async function listGaps(actor: Actor): Promise<CountedGap[]> {
  authorize(actor, "rules:manage");
  const reports = await db().stateReport.findMany({
    where: { submission: submissionScope(actor) },
    include: { submission: { select: { windowId: true, organization: { select: { name: true } } } } },
  });
  const ruleSet = ruleSetOf(await publishedRules(), "CA");
  const { order } = ruleSet.calendar;
  const gaps = new Map<string, { gap: Gap; counts: Map<string, number>; senders: Set<string> }>();
  for (const { id, sealedGaps, submission } of reports) {
    const sender = submission.organization.name;
    for (const gap of JSON.parse(await unsealText(sealedGaps, id)) as Gap[]) {
      const seen = gaps.get(keyOfGap(gap)) ?? { gap, counts: new Map(), senders: new Set() };
      gaps.set(keyOfGap(gap), seen);
      if (order(gap.term) < order(seen.gap.term)) seen.gap = gap;
      // Several versions for one window repeat the same errors.
      const sending = `${sender} ${submission.windowId}`;
      seen.counts.set(sending, Math.max(gap.count, seen.counts.get(sending) ?? 0));
      seen.senders.add(sender);
    }
  }
  return [...gaps.values()]
    .flatMap(({ gap, counts, senders }) => {
      const change = changeFor(ruleSet, gap);
      const count = [...counts.values()].reduce((sum, one) => sum + one);
      return change === "closed" ? [] : { ...gap, count, senders: [...senders].sort(), plain: change !== null };
    })
    .sort((a, b) => b.senders.length - a.senders.length || b.count - a.count);
}
