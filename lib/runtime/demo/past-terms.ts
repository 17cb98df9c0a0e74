import { setOverride } from "@/lib/features/windows/set-override";
import { setRequiredReporters } from "@/lib/features/windows/set-required-reporters";
import { californiaFiles } from "./california-files";
import { closeInThePast } from "./close-in-the-past";
import type { Stage } from "./stage";

/** Students by college. 862's headcount falls by a third in the open term, for the year-over-year page to catch. */
const PAST_TERMS = [
  { term: "253", certifiedOn: "2025-06-20", students: { "861": 370, "862": 590, "111": 150, "131": 90 } },
  { term: "257", certifiedOn: "2026-01-21", students: { "861": 400, "862": 630, "111": 160, "131": 100 } },
  { term: "263", certifiedOn: "2026-06-19", students: { "861": 390, "862": 600, "111": 160, "131": 90 } },
];

/** Earlier terms, approved and closed, for reports and comparisons. */
export async function playPastTerms(stage: Stage): Promise<void> {
  for (const { term, certifiedOn, students } of PAST_TERMS) {
    const window = await stage.openWindow("ca-term", term, 10, { tolerancePercent: term === "257" ? 10 : 0 });
    const windowId = window.id;
    await setRequiredReporters(stage.admin, {
      windowId,
      organizationIds: Object.keys(students).map((code) => `ca-${code}`),
    });
    if (term === "257") {
      const reason = "More courses were taught online this year, so more students live elsewhere.";
      await setOverride(stage.admin, { windowId, edit: "SB09-out-of-state-share", limit: 25, reason });
    }
    for (const [code, count] of Object.entries(students)) {
      const files = californiaFiles(window, [code], count, {
        mistakes: code === "131" && term === "257" ? "typical" : "none",
      });
      await stage.certifyAndApprove(await stage.send(window, code, files));
    }
    await closeInThePast(stage, windowId, certifiedOn);
  }
}
