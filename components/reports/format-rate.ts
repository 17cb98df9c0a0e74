import { formatShare, SUPPRESSED } from "@/components/charts/format-figure";
import type { Rate } from "@/lib/features/reports/accepted/report-schema";

export function formatRate({ successes, share }: Rate): string {
  return successes === null ? SUPPRESSED : formatShare(share);
}
