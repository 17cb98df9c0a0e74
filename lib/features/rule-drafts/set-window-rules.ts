import { z } from "zod";
import { type Actor, authorize, invalidField, notFound, openWindow, parseInput } from "@/lib/access";
import { findRuleSet } from "@/lib/features/rule-sets/get-rule-set";
import { loadRuleSet } from "@/lib/features/rule-sets/load-rules";
import { db } from "@/lib/platform/db/client";
import { findUnprotected } from "./find-weakenings";
import { PUBLISH_TIMEOUT_MS, revalidateChoice } from "./publish-draft";
import { switchWindow } from "./switch-window";

export const windowRulesInput = z.object({ version: z.string("Choose a rule set."), revalidate: revalidateChoice });

/** Moves one window to any published set of its state, an earlier one too. */
export async function setWindowRules(actor: Actor, windowId: unknown, input: unknown): Promise<{ queued: number }> {
  authorize(actor, "rules:manage");
  const window = await openWindow(actor, String(windowId));
  const { version, revalidate } = parseInput(windowRulesInput, input);
  if ((await findRuleSet(version)).state !== window.state) throw notFound("rule set");
  if (version === window.rulesVersion) throw invalidField("version", "The window already uses that set.");
  if (await db().submission.findFirst({ where: { windowId: window.id }, select: { id: true } })) {
    const [weakening] = findUnprotected(
      (await loadRuleSet(window.rulesVersion!)).ruleSet,
      (await loadRuleSet(version)).ruleSet,
    );
    if (weakening) throw invalidField("version", weakening.reason);
  }
  const queued = await db().$transaction((tx) => switchWindow(tx, actor, window.id, version, revalidate), {
    timeout: PUBLISH_TIMEOUT_MS,
  });
  return { queued };
}
