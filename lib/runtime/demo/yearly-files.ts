import { addDays, today } from "@/lib/shared/days";
import { setExtension } from "@/lib/features/windows/set-extension";
import { setRequiredReporters } from "@/lib/features/windows/set-required-reporters";
import { californiaFiles } from "./california-files";
import type { Stage } from "./stage";

/** California's annual window, which is past its due date so that some colleges are late, and the employee census. */
export async function playYearlyFiles(stage: Stage): Promise<void> {
  const annual = await stage.openWindow("ca-annual", "260", -4);
  const windowId = annual.id;
  await setRequiredReporters(stage.admin, {
    windowId,
    organizationIds: ["ca-861", "ca-862", "ca-111", "ca-131", "ca-171"],
  });
  await setExtension(stage.admin, { windowId, organizationId: "ca-860", extendedTo: addDays(today(), 28) });
  // The demo accounts have sent nothing, or a visitor's annual files would be joined to these.
  await stage.send(annual, "131", californiaFiles(annual, ["131"], 90));
  await stage.certifyAndApprove(await stage.send(annual, "111", californiaFiles(annual, ["111"], 600)));

  const employee = await stage.openWindow("ca-employee", "269", 35);
  await stage.certify(await stage.send(employee, "860", californiaFiles(employee, ["861", "862"], 200)));
}
