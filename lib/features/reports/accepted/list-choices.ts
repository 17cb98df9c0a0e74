import { type Actor, organizationScope, windowScope } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { getCollection } from "@/lib/states";
import { REPORTED, type Reported } from "@/lib/features/results/counts/subjects";
import type { Named } from "./report-schema";

export function reportedFor({ states }: Actor): Reported[] {
  return REPORTED.filter((id) => states.includes(getCollection(id).state));
}

/** The caller's colleges that have accepted data, and their districts. */
export function listReporters(actor: Actor, collection: Reported): Promise<Named[]> {
  const hasData = {
    reportings: { some: { acceptedResultId: { not: null }, window: { collection, ...windowScope(actor) } } },
  };
  return db().organization.findMany({
    where: { OR: [hasData, { colleges: { some: hasData } }], ...organizationScope(actor) },
    select: { code: true, name: true },
    orderBy: { name: "asc" },
  });
}
