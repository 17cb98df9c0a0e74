import type { WindowView } from "@/lib/features/windows/describe-window";
import { setRequiredReporters } from "@/lib/features/windows/set-required-reporters";
import { generateWashington } from "@/lib/states/washington/synthetic";
import { closeInThePast } from "./close-in-the-past";
import type { Sent, Stage } from "./stage";

/**
 * Both Washington collections. The sample lookup tables travel with each upload: loaded for the whole state, they
 * would reject a visitor's real codes.
 */
export async function playWashington(stage: Stage): Promise<void> {
  const lastYear = await stage.openWindow("wa-student", "C562", 10);
  await setRequiredReporters(stage.admin, { windowId: lastYear.id, organizationIds: ["wa-080", "wa-090"] });
  await stage.certifyAndApprove(await sendApart(stage, lastYear, "080", 230));
  await stage.certifyAndApprove(await sendApart(stage, lastYear, "090", 125));
  await closeInThePast(stage, lastYear.id, "2026-01-14");

  const student = await stage.openWindow("wa-student", "C672", 21);
  await stage.certifyAndApprove(await send(stage, student, "090", 120));
  await send(stage, student, "080", 250, "typical");
  await send(stage, student, "080", 250);

  const summer = await stage.openWindow("wa-wabers", "C671", 10);
  await setRequiredReporters(stage.admin, { windowId: summer.id, organizationIds: ["wa-080"] });
  await stage.certifyAndApprove(await send(stage, summer, "080", 200));
  await closeInThePast(stage, summer.id, "2026-10-09");

  // 080 has sent nothing, or a visitor's few tables would be taken for replacements among these 29.
  const wabers = await stage.openWindow("wa-wabers", "C672", 28);
  await stage.certifyAndApprove(await send(stage, wabers, "090", 600));
  await send(stage, wabers, "100", 60, "typical");
  await stage.certify(await send(stage, wabers, "110", 200));
}

/** Under ids that start with a zero, so that nothing is carried forward into a visitor's students. */
function sendApart(stage: Stage, window: WindowView, reporter: string, students: number): Promise<Sent> {
  const [file] = generateWashington({
    collection: "wa-student",
    reporter,
    term: window.term,
    students,
    seed: 1,
    mistakes: "none",
  });
  const lines = Array.from(file.lines(), (line) => line.replace(/\b9(?=\d{8}\b)/, "0"));
  return stage.send(window, reporter, [{ name: file.name, lines: () => lines }]);
}

function send(
  stage: Stage,
  window: WindowView,
  reporter: string,
  students: number,
  mistakes: "none" | "typical" = "none",
): Promise<Sent> {
  const collection = window.collection === "wa-wabers" ? "wa-wabers" : "wa-student";
  return stage.send(
    window,
    reporter,
    generateWashington({ collection, reporter, term: window.term, students, seed: Number(reporter), mistakes }),
  );
}
