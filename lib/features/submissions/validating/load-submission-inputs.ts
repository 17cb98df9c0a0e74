import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { SetFile, Settings } from "@/lib/engine/validation/types";
import { loadReferences } from "@/lib/features/reference-tables/load-references";
import { openOriginal } from "@/lib/features/uploads/open-original";
import { windowSettings } from "@/lib/features/windows";
import { storedHistory } from "@/lib/features/results/storing/stored-history";

export interface SubmissionInputs {
  rules: Rulebook;
  files: SetFile[];
  settings: Settings;
}

/** All that the engine needs to check a submission today. It checks no permission. */
export async function loadSubmissionInputs(submissionId: string, onTrial?: Rulebook): Promise<SubmissionInputs> {
  const { window, organizationId, nothingToReport, files } = await db().submission.findUniqueOrThrow({
    where: { id: submissionId },
    include: { window: true, files: { include: { original: true }, orderBy: { position: "asc" } } },
  });
  const settings = await windowSettings(window.id, organizationId);
  const rules = onTrial ?? (await rulesOfWindow(window));
  const references = await loadReferences(rules, window.state, [settings.reporter!, ...(settings.colleges ?? [])]);
  return {
    rules,
    files: files.map(({ original, generation }) => ({ ...openOriginal(original), generation })),
    settings: { ...settings, nothingToReport, references, history: storedHistory(window, rules) },
  };
}
