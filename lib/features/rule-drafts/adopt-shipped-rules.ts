import { recordAudit } from "@/lib/access";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { notify } from "@/lib/features/notices";
import { draftPath, ruleSetPath } from "@/lib/features/rule-sets/paths";
import { lockStateRules, shippedVersionOf, stateRulesOf, storeRuleSet } from "@/lib/features/rule-sets/store-rule-set";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { StoredRuleSet } from "@/lib/platform/db/generated/client";
import { getDictionary, shippedDocuments } from "@/lib/states";
import { auditDraft } from "./find-draft";
import { PUBLISH_TIMEOUT_MS } from "./publish-draft";
import { switchWindow } from "./switch-window";

/**
 * Runs at every start, and does something after an upgrade that brought other rules. Where the state uses the shipped
 * rules as they are, the new ones take their place. Where an admin has changed them, nothing moves until the admin
 * publishes the draft that this makes. No result is checked again.
 */
export async function adoptShippedRules(): Promise<void> {
  for (const document of Object.values(shippedDocuments)) {
    await db().$transaction((tx) => adopt(tx, document), { timeout: PUBLISH_TIMEOUT_MS });
  }
}

async function adopt(tx: Transaction, document: RuleDocument): Promise<void> {
  const { state } = document;
  await lockStateRules(tx, state);
  const ofFirstRelease = { state, rulesVersion: null };
  if (await tx.window.findFirst({ where: ofFirstRelease })) {
    const released = (await import("@/lib/states/released")).releasedDocuments[state];
    await tx.window.updateMany({ where: ofFirstRelease, data: { rulesVersion: await storeRuleSet(tx, released) } });
    await stateRulesOf(tx, state, released);
  }
  const { currentVersion, shippedVersion: former } = await stateRulesOf(tx, state);
  if (former === shippedVersionOf(state)) return;

  const version = await storeRuleSet(tx, document);
  const inUse = await tx.storedRuleSet.findUniqueOrThrow({ where: { version: currentVersion } });
  await tx.stateRules.update({
    where: { state },
    data: { shippedVersion: version, currentVersion: inUse.source ? currentVersion : version },
  });
  const subject = `The upgrade brought new rules for ${getDictionary(state).name}`;
  if (inUse.source) return draftAgain(tx, inUse, subject);

  await recordAudit(tx, null, {
    action: "setting.rules-upgraded",
    summary: `An upgrade brought the rules ${version}, in place of ${currentVersion}.`,
    state,
  });
  const windows = await tx.window.findMany({
    where: { rulesVersion: currentVersion, status: { not: "closed" } },
    orderBy: { id: "asc" },
  });
  for (const { id } of windows) await switchWindow(tx, null, id, version, false);
  await notify(tx, {
    to: { adminsOf: state },
    subject,
    body: "Windows that are not closed now use them. Results stand until you check a window's submissions again.",
    path: ruleSetPath(version, currentVersion),
  });
}

async function draftAgain(
  tx: Transaction,
  { state, name, source, version }: StoredRuleSet,
  subject: string,
): Promise<void> {
  const data = { state, name, source: source!, startedFrom: version, authorName: null };
  // An earlier upgrade's draft that nobody has touched will do.
  const draft = (await tx.ruleDraft.findFirst({ where: data })) ?? (await tx.ruleDraft.create({ data }));
  await auditDraft(tx, null, draft, "drafted", "An upgrade applied it to the newly shipped rules.");
  await notify(tx, {
    to: { adminsOf: state },
    subject,
    body: "Your changes have been applied to them as a draft, which names any conflict. Files are checked as before until you publish it.",
    path: draftPath(draft.id),
  });
}
