import { type Actor, recordAudit, Refusal } from "@/lib/access";
import { fileCodesOf, getCollection } from "@/lib/engine/rules/lookup";
import { notify } from "@/lib/features/notices";
import { revalidate } from "@/lib/features/results/revalidate";
import { findUnsigned } from "@/lib/features/review/revalidate-window";
import { listDifferences } from "@/lib/features/rule-sets/list-differences";
import { loadRuleSet } from "@/lib/features/rule-sets/load-rules";
import { ruleSetPath } from "@/lib/features/rule-sets/paths";
import { describeWindow } from "@/lib/features/windows/describe-window";
import { lockWindow } from "@/lib/features/windows/lock-reporting";
import { mustReport } from "@/lib/features/windows/must-report";
import type { Transaction } from "@/lib/platform/db/client";
import { formatCount } from "@/lib/shared/format";

const MOST_TOLD = 12;

/** Gives a window another published set, and tells its colleges what changed. Gives how many checks it queued. */
export async function switchWindow(
  tx: Transaction,
  actor: Actor | null,
  windowId: string,
  version: string,
  checkAgain: boolean,
): Promise<number> {
  await lockWindow(tx, windowId);
  const window = describeWindow(await tx.window.findUniqueOrThrow({ where: { id: windowId } }));
  const former = window.rulesVersion!;
  if (former === version) return 0;
  const [before, after] = [await loadRuleSet(former, tx), await loadRuleSet(version, tx)];
  const collection = getCollection(after.rules, window.collection);
  const lost = window.requiredFiles.find((code) => !fileCodesOf(after.rules, collection).includes(code));
  if (lost) throw new Refusal("conflict", `${window.title} requires the ${lost} file, which these rules do not have.`);

  await tx.window.update({ where: { id: windowId }, data: { rulesVersion: version, rulesChangedAt: new Date() } });
  const unsigned = checkAgain ? await findUnsigned(tx, window) : [];
  const kept = await tx.submission.findMany({ where: { id: { in: unsigned }, prunedAt: null }, select: { id: true } });
  for (const { id } of kept) await revalidate(tx, id);
  await recordAudit(tx, actor, {
    action: "setting.window-rules-changed",
    summary: `${window.title}. Changed its rules from ${former} to ${version}. Submissions to be checked again: ${kept.length}.`,
    state: window.state,
    subject: windowId,
  });

  const records = [...collection.records, ...getCollection(before.rules, window.collection).records];
  const told = listDifferences(before.document, after.document)
    .filter(({ path: [list, id] }) =>
      list === "records" ? records.includes(id) : list !== "collections" || id === collection.id,
    )
    .map(({ text }) => `- ${text}`);
  if (told.length > 0 && (window.status === "open" || kept.length > 0)) {
    const senders = await tx.reporting.findMany({ where: { windowId, latestSubmissionId: { not: null } } });
    const more = told.length > MOST_TOLD ? [`- And ${formatCount(told.length - MOST_TOLD, "more change")}.`] : [];
    const effect = checkAgain
      ? "Your newest version is being checked again, unless it is certified."
      : "Results that you already have stand. What you send from now on is checked by the new rules.";
    await notify(tx, {
      to: { staffOf: [...(await mustReport(tx, windowId)), ...senders.map(({ organizationId }) => organizationId)] },
      subject: `The rules for ${window.title} have changed`,
      body: [effect, "", ...told.slice(0, MOST_TOLD), ...more].join("\n"),
      path: ruleSetPath(version, former),
    });
  }
  return kept.length;
}
