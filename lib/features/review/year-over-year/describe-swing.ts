import { formatNumber } from "@/lib/shared/format";
import type { ShareChange, TotalChange } from "./year-over-year-schema";

const percents = new Intl.NumberFormat("en-US", { style: "percent", maximumFractionDigits: 1 });

export function describeTotal({ name, earlier, now }: TotalChange): string {
  const by = earlier > 0 && now > 0 ? ` ${percents.format(Math.abs(now - earlier) / earlier)},` : "";
  return `${name} ${now > earlier ? "rose" : "fell"}${by} from ${formatNumber(earlier)} to ${formatNumber(now)}.`;
}

function describeShift({ earlierShare, nowShare }: ShareChange): string {
  return `${nowShare > earlierShare ? "rose" : "fell"} from ${percents.format(earlierShare)} to ${percents.format(nowShare)}`;
}

export function describeMix(title: string, group: ShareChange): string {
  return `${title}: the share of “${group.name}” ${describeShift(group)}.`;
}

export function describeUnknowns(element: ShareChange): string {
  return `The share with an unknown or blank ${element.name} ${describeShift(element)}.`;
}
