import { authorize, organizationScope, type Actor } from "@/lib/access";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { unsealText } from "@/lib/features/windows/typed-text";
import { db } from "@/lib/platform/db/client";
import { dayOfColumn } from "@/lib/shared/days";
import { readThread, type Thread } from "../get-thread";
import { loadStandings, type Standing } from "../load-standings";
import { sumUpDistrict } from "../sum-up-district";
import { listContacts, type Contact } from "./list-contacts";
import { listHistory, type HistoryEvent } from "./list-history";
import { openCollege } from "./open-college";
import { withItsColleges } from "../list-certifications";

export interface ExtensionRequest {
  until: string;
  reason: string;
  requesterName: string;
  requestedAt: string;
}

export interface CollegeInWindow extends Thread {
  window: WindowView;
  /** A district's status comes from its colleges. */
  standing: Standing;
  /** A district's colleges. */
  colleges: Standing[];
  /** One that awaits a decision. */
  extensionRequest: ExtensionRequest | null;
  contacts: Contact[];
  history: HistoryEvent[];
}

export async function getCollege(actor: Actor, windowId: string, code: string): Promise<CollegeInWindow> {
  authorize(actor, "submission:read");
  const college = await openCollege(db(), actor, windowId, code);
  const { window, organization } = college;
  const [standings, extensionRequest, [contacts], history, thread] = await Promise.all([
    loadStandings(db(), window, { ...organizationScope(actor), ...withItsColleges(organization.id) }),
    findRequest(window.id, organization.id),
    listContacts(actor, [organization]),
    listHistory(actor, college),
    readThread(window.id, [organization]),
  ]);
  const colleges = standings.filter((one) => one.organization.id !== organization.id);
  const { standing } = sumUpDistrict(
    standings.find((one) => !colleges.includes(one))!,
    colleges,
  );
  return { window, standing, colleges, extensionRequest, contacts, history, ...thread };
}

async function findRequest(windowId: string, organizationId: string): Promise<ExtensionRequest | null> {
  const { askedUntil, askedIn } =
    (await db().reporting.findFirst({
      where: { windowId, organizationId },
      select: { askedUntil: true, askedIn: { include: { author: { select: { name: true } } } } },
    })) ?? {};
  if (!askedUntil || !askedIn) return null;
  return {
    until: dayOfColumn(askedUntil),
    reason: await unsealText(askedIn.sealedText, askedIn.id),
    requesterName: askedIn.author.name,
    requestedAt: askedIn.createdAt.toISOString(),
  };
}
