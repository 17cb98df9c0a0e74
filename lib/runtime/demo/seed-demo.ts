import type { Actor } from "@/lib/access";
import { syncOrganizations } from "@/lib/features/organizations/sync-organizations";
import { createUser } from "@/lib/features/people/create-user";
import { db } from "@/lib/platform/db/client";
import type { DemoSignIn } from "./demo-sign-ins";
import { DEMO_ACCOUNTS, generatePassword } from "./accounts";
import { playOpenTerm } from "./open-term";
import { playPastTerms } from "./past-terms";
import { Stage } from "./stage";
import { playWashington } from "./washington-quarter";
import { playYearlyFiles } from "./yearly-files";

/**
 * Fills an empty database and gives the sign-ins. It leaves any other database alone, and gives none.
 * `keep` gets them as soon as they exist, so that a crash part of the way locks nobody out.
 */
export async function seedDemo(keep?: (signIns: DemoSignIn[]) => void): Promise<DemoSignIn[]> {
  if ((await db().user.count()) + (await db().window.count()) > 0) return [];
  await syncOrganizations();
  const signIns = DEMO_ACCOUNTS.map(({ email, description }) => ({ email, description, password: generatePassword() }));
  const people = await db().$transaction(async (tx) => {
    const created: Actor[] = [];
    for (const [index, { description, ...account }] of DEMO_ACCOUNTS.entries()) {
      created.push(await createUser({ ...account, password: signIns[index].password }, tx));
    }
    return created;
  });
  keep?.(signIns);

  const stage = new Stage(people);
  await playPastTerms(stage);
  // Nobody would still have last year's notices waiting.
  await db().notice.deleteMany();
  await playWashington(stage);
  await playYearlyFiles(stage);
  await playOpenTerm(stage);
  return signIns;
}
