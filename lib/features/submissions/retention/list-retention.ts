import { authorize, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { getDictionary } from "@/lib/states";

export interface StateRetention {
  state: string;
  name: string;
  keepDays: number | null;
  versions: number;
  pruned: number;
}

export function listRetention(actor: Actor): Promise<StateRetention[]> {
  authorize(actor, "jobs:manage");
  return Promise.all(
    actor.states.map(async (state) => {
      const setting = await db().retention.findUnique({ where: { state } });
      const count = await db().submission.count({
        where: { window: { state } },
        select: { _all: true, prunedAt: true },
      });
      const { name } = getDictionary(state);
      return { state, name, keepDays: setting?.keepDays ?? null, versions: count._all, pruned: count.prunedAt };
    }),
  );
}
