import { formatNumber } from "@/lib/shared/format";

export const SUPPRESSED = "Suppressed";

export function formatFigure(count: number | null): string {
  return count === null ? SUPPRESSED : formatNumber(count);
}

/** Always with one decimal place, so that a column of them lines up. */
export function formatShare(share: number | null): string {
  return share === null ? "–" : `${(share * 100).toFixed(1)}%`;
}
