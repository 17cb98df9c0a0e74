import { findActor } from "@/lib/access";
import { syncOrganizations } from "@/lib/access/organizations/sync-organizations";
import { createUser } from "@/lib/access/people/create-user";
import { db } from "@/lib/db/client";
import { collections } from "@/lib/dictionary";
import type { DemoSignIn } from "@/lib/server/demo-sign-ins";
import { createWindow } from "@/lib/submissions/windows/create-window";
import { addDays, today } from "@/lib/submissions/windows/days";
import { setWindowStatus } from "@/lib/submissions/windows/set-window-status";
import { DEMO_ACCOUNTS, generatePassword } from "./accounts";

const TERMS = { "ca-term": "267", "ca-annual": "260", "ca-employee": "269", "wa-student": "C672", "wa-wabers": "C672" };

/** Fills an empty database and gives the sign-ins. It leaves any other database alone, and gives none. */
export async function seedDemo(): Promise<DemoSignIn[]> {
  if ((await db().user.count()) + (await db().window.count()) > 0) return [];
  await syncOrganizations();
  const signIns: DemoSignIn[] = [];
  for (const { description, ...account } of Object.values(DEMO_ACCOUNTS)) {
    if ("organizationId" in account && !(await db().organization.count({ where: { id: account.organizationId } })))
      continue;
    const password = generatePassword();
    await createUser({ ...account, password });
    signIns.push({ email: account.email, password, description });
  }
  const admin = (await findActor({ email: DEMO_ACCOUNTS.admin.email }))!;
  for (const { id } of collections) {
    const dates = { opensOn: addDays(today(), -30), dueOn: addDays(today(), 14) };
    const window = await createWindow(admin, { collection: id, term: TERMS[id], ...dates });
    await setWindowStatus(admin, { windowId: window.id, status: "open" });
  }
  return signIns;
}
