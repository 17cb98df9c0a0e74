import { can, type Actor } from "@/lib/access";
import { listStaffWindows } from "./list-staff-windows";

export interface UploadTarget {
  windowId: string;
  collection: string;
  term: string;
  organizationId: string;
  /** The organization's code. */
  reporter: string;
}

/** Wherever this person can send files now, for their own organization or one of its colleges. */
export async function listUploadTargets(actor: Actor | null): Promise<UploadTarget[]> {
  if (!actor || !can(actor, "submission:create")) return [];
  return (await listStaffWindows(actor)).flatMap(({ window: { id, collection, term }, standing, colleges }) =>
    [standing, ...colleges]
      .filter(({ closedReason }) => !closedReason)
      .map(({ organization }) => ({
        windowId: id,
        collection,
        term,
        organizationId: organization.id,
        reporter: organization.code,
      })),
  );
}
