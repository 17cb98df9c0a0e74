import type { Summary } from "@/lib/engine/validation/types";
import { notify } from "@/lib/features/notices";
import type { Transaction } from "@/lib/platform/db/client";
import { formatCount } from "@/lib/shared/format";
import { RULES_PATH } from "./paths";

/** Keeps the latest sighting of each rule that threw, and tells the state's admins of it once. */
export async function reportRuleFaults(
  tx: Transaction,
  state: string,
  submissionId: string,
  { rulesVersion, ruleFaults = [] }: Summary,
): Promise<void> {
  if (!rulesVersion) return;
  // In one order, so that two results that finish together cannot deadlock.
  for (const { edit, count, reason } of ruleFaults.toSorted((a, b) => a.edit.localeCompare(b.edit))) {
    const sighting = { submissionId, count, reason };
    await tx.ruleFault.upsert({
      where: { rulesVersion_edit: { rulesVersion, edit } },
      create: { rulesVersion, edit, ...sighting },
      update: sighting,
    });
    await notify(tx, {
      to: { adminsOf: state },
      subject: `The rule ${edit} could not be worked out`,
      body: `It failed on ${formatCount(count, "record")} of a submission, which were not checked by it. The fault is the rule's, so the college got no finding. Correct the rule in a new draft.`,
      path: RULES_PATH,
      once: `rule-fault ${rulesVersion} ${edit}`,
    });
  }
}
