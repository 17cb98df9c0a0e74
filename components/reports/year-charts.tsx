import type { ReactElement } from "react";
import { BarChart } from "@/components/charts/bar-chart";
import { ChartCard } from "@/components/charts/chart-card";
import { formatShare } from "@/components/charts/format-figure";
import { formatNumber, Tag } from "@/components/ui";
import type { Comparison, ShareChange, TotalChange } from "@/lib/features/review/year-over-year/year-over-year-schema";

type Years = readonly [earlier: string, now: string];

interface Pair {
  name: string;
  values: readonly [number, number];
  change: string;
  isSwing: boolean;
}

const MOST_CHARTED = 10;

const shiftOf = ({ values: [earlier, now] }: Pair): number => Math.abs(now - earlier);
const signed = new Intl.NumberFormat("en-US", {
  signDisplay: "exceptZero",
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});

function pairOfTotal({ code, name, earlier, now, isSwing }: TotalChange): Pair {
  const change = earlier === 0 ? "New" : `${signed.format(((now - earlier) / earlier) * 100)}%`;
  return { name: `${name} (${code})`, values: [earlier, now], change, isSwing };
}

function pairOfShare({ name, earlierShare, nowShare, isSwing }: ShareChange): Pair {
  const change = `${signed.format((nowShare - earlierShare) * 100)} points`;
  return { name, values: [earlierShare, nowShare], change, isSwing };
}

export function YearCharts({ comparison, years }: { comparison: Comparison; years: Years }): ReactElement {
  const { totals, mixes, unknowns } = comparison;
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <PairsChart
        title="Records"
        description="Each pair has its own scale."
        pairs={totals.map(pairOfTotal)}
        years={years}
        areTotals
      />
      {unknowns.length > 0 && (
        <PairsChart
          title="Share that is unknown or blank"
          description={
            unknowns.length > MOST_CHARTED &&
            `The ${MOST_CHARTED} elements that moved most. The table has all ${unknowns.length}.`
          }
          pairs={unknowns
            .map(pairOfShare)
            .sort((a, b) => Number(b.isSwing) - Number(a.isSwing) || shiftOf(b) - shiftOf(a))}
          most={MOST_CHARTED}
          years={years}
        />
      )}
      {mixes.map(({ id, title, groups }) => (
        <PairsChart key={id} title={title} pairs={groups.map(pairOfShare)} years={years} />
      ))}
    </div>
  );
}

interface PairsChartProps {
  title: string;
  description?: string | false;
  pairs: readonly Pair[];
  years: Years;
  areTotals?: boolean;
  /** How many of the pairs are drawn. */
  most?: number;
}

function PairsChart({ title, description, pairs, years, areTotals, most }: PairsChartProps): ReactElement {
  const format = areTotals ? formatNumber : formatShare;
  const rows = pairs.map(({ name, values, change, isSwing }) => [
    name,
    ...values.map((value) => format(value)),
    isSwing ? `${change}, a large swing` : change,
  ]);
  return (
    <ChartCard title={title} description={description} table={{ headings: ["Measure", ...years, "Change"], rows }}>
      <BarChart
        separateScales={areTotals}
        legend={years.map((text, index) => ({ text, hollow: index === 0 }))}
        rows={pairs.slice(0, most).map(({ name, values, change, isSwing }) => ({
          name,
          tag: isSwing && <Tag tone="warning">{change}</Tag>,
          bars: values.map((value, index) => ({ value, text: format(value), hollow: index === 0 })),
        }))}
      />
    </ChartCard>
  );
}
