import { formatCount, formatNumber } from "@/lib/shared/format";
import type { Figure, PricedFigure } from "./schema";

const twoPlaces = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const formatDollars = (dollars: number): string => `$${formatNumber(dollars)}`;

export function formatFtes({ ftes, enrollments }: Pick<Figure, "ftes"> & Partial<Figure>): string {
  if (ftes === null) return enrollments === null ? "Suppressed" : "Not known";
  return ftes > 0 && ftes < 0.005 ? "Under 0.01" : twoPlaces.format(ftes);
}

/** "12.40 FTES ($65,720), and 3 enrollments whose FTES cannot be worked out". */
export function sayFtes(figure: PricedFigure): string {
  const { ftes, dollars, notWorkedOut } = figure;
  const known = ftes !== null && `${formatFtes(figure).toLowerCase()} FTES`;
  const priced = known && dollars !== null ? `${known} (${formatDollars(dollars)})` : known;
  const unknown = notWorkedOut && `${formatCount(notWorkedOut, "enrollment")} whose FTES cannot be worked out`;
  return [priced, unknown].filter(Boolean).join(", and ");
}
