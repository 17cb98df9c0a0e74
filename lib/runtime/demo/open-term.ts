import { addComment } from "@/lib/features/review/add-comment";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { decideWaiver } from "@/lib/features/review/decide-waiver";
import { requestWaiver } from "@/lib/features/review/request-waiver";
import { addDays } from "@/lib/shared/days";
import { setFtesRate } from "@/lib/features/reports/ftes/set-ftes-rate";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { setExtension } from "@/lib/features/windows/set-extension";
import type { SetOptions } from "@/lib/states/california/synthetic";
import { californiaFiles } from "./california-files";
import type { Sent, Stage } from "./stage";

const OUT_OF_STATE = "SB09-out-of-state-share";

/** California's fall term, with a college at each step from not started to approved. */
export async function playOpenTerm(stage: Stage): Promise<void> {
  const window = await stage.openWindow("ca-term", "267", 21);
  await setFtesRate(stage.admin, window.id, { dollarsPerFtes: 5000 });
  await playOtherColleges(stage, window);
  await playDemoDistrict(stage, window);
}

/**
 * Nothing here is approved or waived. So whatever a visitor sends next gets the verdict that `termgate check`
 * gives it, and stands in reports.
 */
async function playDemoDistrict(stage: Stage, window: WindowView): Promise<void> {
  await stage.send(window, "860", californiaFiles(window, ["861", "862"], 420));

  const flawed = { mistakes: "typical", outOfStateShare: 0.23 } as const;
  const first = await stage.send(window, "861", californiaFiles(window, ["861"], 420, flawed));
  const corrected = californiaFiles(window, ["861"], 420, { ...flawed, mistakes: "none" });
  const second = await stage.send(
    window,
    "861",
    corrected.filter(({ name }) => name.includes("SX")),
    first,
  );
  await addComment(second.sender, second.id, {
    text: "We have replaced the enrollment file. Our out-of-state share looks right to us: should we recode it?",
  });
  await addComment(stage.reviewer, second.id, {
    text: "No. If the share is right, ask for a waiver on this page and say where those students come from.",
  });
}

async function playOtherColleges(stage: Stage, window: WindowView): Promise<void> {
  const { reviewer, admin } = stage;
  const send = (code: string, students: number, options?: Partial<SetOptions>): Promise<Sent> =>
    stage.send(window, code, californiaFiles(window, [code], students, options));

  await stage.certifyAndApprove(await send("111", 170));
  await stage.certify(await send("131", 100));
  await stage.certifyAndApprove(await stage.send(window, "020", californiaFiles(window, ["021", "022"], 120)), ["021"]);
  await send("171", 120);
  await send("051", 150, { mistakes: "typical" });
  await send("061", 200, { mistakes: "typical" });
  await stage.send(
    window,
    "031",
    californiaFiles(window, ["031"], 80).filter(({ name }) => !name.includes("SX")),
  );

  const returned = await send("141", 90);
  await stage.certify(returned);
  const comment = "The headcount is well under what your college has published. Are the noncredit students missing?";
  await decideSubmission(reviewer, returned.id, { decision: "returned", comment });
  await addComment(returned.sender, returned.id, { text: "They are. We need a few more days to export them." });
  await setExtension(admin, { windowId: window.id, organizationId: "ca-141", extendedTo: addDays(window.dueOn, 7) });

  const waived = await send("221", 110, { outOfStateShare: 0.27 });
  const reason = "Our campus is two miles from Nevada, and a quarter of our students live there.";
  const waiver = await requestWaiver(waived.sender, waived.id, { edit: OUT_OF_STATE, reason });
  await decideWaiver(reviewer, waiver.id, { decision: "granted", answer: "That is in line with earlier years." });
  await stage.certify(waived);

  const asking = await send("181", 100, { outOfStateShare: 0.24 });
  await requestWaiver(asking.sender, asking.id, {
    edit: OUT_OF_STATE,
    reason: "We teach many students from southern Oregon under a tuition agreement.",
  });
}
