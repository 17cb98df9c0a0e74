import type { Transaction } from "@/lib/platform/db/client";
import type { VersionPart } from "./load-version";

export interface WarningTotal {
  edit: string;
  count: number;
  /** No earlier certification in the window acknowledged this edit, for some college that has it now. */
  isNew: boolean;
  /** How many there were when it was last acknowledged. Null while it is new. */
  acknowledgedCount: number | null;
}

/** The warnings of these parts by edit, new ones first. To certify is to acknowledge every warning of that result. */
export async function listWarnings(
  tx: Transaction,
  windowId: string,
  parts: readonly VersionPart[],
): Promise<WarningTotal[]> {
  const signed = await tx.certifiedPart.findMany({
    where: {
      organizationId: { in: parts.map(({ organizationId }) => organizationId) },
      certification: { submission: { windowId } },
    },
    select: { organizationId: true, certification: { select: { resultId: true } } },
    orderBy: { certification: { number: "desc" } },
  });
  const groups = await tx.findingGroup.groupBy({
    by: ["resultId", "college", "edit"],
    where: {
      resultId: { in: [parts[0].resultId, ...signed.map(({ certification }) => certification.resultId)] },
      college: { in: parts.map(({ college }) => college) },
      severity: "warning",
    },
    _sum: { count: true },
  });

  const totals = new Map<string, WarningTotal>();
  for (const { resultId, college, organizationId } of parts) {
    const groupsOf = (id: number): typeof groups =>
      groups.filter((one) => one.resultId === id && one.college === college);
    const acknowledged = signed
      .filter((one) => one.organizationId === organizationId)
      .flatMap(({ certification }) => groupsOf(certification.resultId));
    for (const { edit, _sum } of groupsOf(resultId)) {
      const total = totals.get(edit) ?? { edit, count: 0, isNew: false, acknowledgedCount: 0 };
      const last = acknowledged.find((one) => one.edit === edit);
      const isNew = total.isNew || !last;
      const acknowledgedCount = isNew ? null : total.acknowledgedCount! + last._sum.count!;
      totals.set(edit, { edit, count: total.count + _sum.count!, isNew, acknowledgedCount });
    }
  }
  return [...totals.values()].sort(
    (a, b) => Number(b.isNew) - Number(a.isNew) || b.count - a.count || a.edit.localeCompare(b.edit),
  );
}
