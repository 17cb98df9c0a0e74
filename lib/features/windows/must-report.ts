import type { Transaction } from "@/lib/platform/db/client";

/** Those who must report, and their districts, which may report for them. */
export async function mustReport(tx: Transaction, windowId: string): Promise<string[]> {
  const organizations = await tx.organization.findMany({
    where: { reportings: { some: { windowId, required: true } } },
  });
  return organizations.flatMap(({ id, districtId }) => (districtId ? [id, districtId] : [id]));
}
