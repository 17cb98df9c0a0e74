import { z } from "zod";
import { type Actor, authorize } from "@/lib/access";
import { describeRuleSet, ruleSetView } from "@/lib/features/rule-sets/get-rule-set";
import { stateRulesOf } from "@/lib/features/rule-sets/store-rule-set";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { db } from "@/lib/platform/db/client";
import { shippedRules } from "@/lib/states";
import { describeDraft, draftHeading } from "./get-draft";

const listedSet = ruleSetView.extend({
  publisherName: z.string().nullable(),
  windows: z.array(z.object({ id: z.string(), title: z.string() })),
  faults: z
    .array(
      z.object({
        edit: z.string(),
        reason: z.string(),
        count: z.int(),
        submissionId: z.string(),
        seenAt: z.iso.datetime(),
      }),
    )
    .describe("Rules that threw, and where they last did."),
});

export const stateRulesView = z.object({
  state: z.string(),
  stateName: z.string(),
  inUse: z.string().describe("The version that new windows, the dictionary and the check in the browser use."),
  shipped: z.string().describe("The version that came with this release."),
  sets: z.array(listedSet).describe("Newest first."),
  drafts: z.array(draftHeading),
});
export type StateRulesView = z.output<typeof stateRulesView>;

export async function listRuleSets(actor: Actor): Promise<StateRulesView[]> {
  authorize(actor, "rules:manage");
  const views: StateRulesView[] = [];
  for (const { state, name } of shippedRules.filter((each) => actor.states.includes(each.state))) {
    const { currentVersion, shippedVersion } = await stateRulesOf(db(), state);
    const sets = await db().storedRuleSet.findMany({
      where: { state },
      omit: { document: true, source: true },
      include: { windows: { orderBy: { dueOn: "desc" } }, faults: { orderBy: { edit: "asc" } } },
      orderBy: { publishedAt: "desc" },
    });
    const drafts = await db().ruleDraft.findMany({
      where: { state },
      omit: { source: true },
      orderBy: { updatedAt: "desc" },
    });
    views.push({
      state,
      stateName: name,
      inUse: currentVersion,
      shipped: shippedVersion,
      sets: sets.map((set) => ({
        ...describeRuleSet(set),
        publisherName: set.publisherName,
        windows: set.windows.map((window) => ({ id: window.id, title: windowTitle(window) })),
        faults: set.faults.map(({ rulesVersion: _version, seenAt, ...fault }) => ({
          ...fault,
          seenAt: seenAt.toISOString(),
        })),
      })),
      drafts: drafts.map(describeDraft),
    });
  }
  return views;
}
