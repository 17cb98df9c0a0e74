import type { ReactElement } from "react";
import { BarChart } from "@/components/charts/bar-chart";
import { ChartCard } from "@/components/charts/chart-card";
import { formatFigure, formatShare } from "@/components/charts/format-figure";
import { classNames, Stat, Stats } from "@/components/ui";
import type { Figures } from "@/lib/features/reports/accepted/report-schema";
import { UNKNOWN } from "@/lib/features/results/counts/breakdown";
import { formatRate } from "./format-rate";
import { TrendCharts } from "./trend-charts";

export function ReportFigures({ figures }: { figures: Figures }): ReactElement {
  const { totals, rate, breakdowns, trend } = figures;
  const charted = breakdowns.filter(({ groups }) =>
    groups.some(({ code, count }) => code !== UNKNOWN.code && count !== 0),
  );
  const uncharted = breakdowns.filter((breakdown) => !charted.includes(breakdown)).map(({ title }) => title);
  return (
    <>
      <Stats>
        {totals.map(({ code, name, count }) => (
          <Stat key={code} label={name} value={formatFigure(count)} />
        ))}
        {rate && (
          <Stat
            label={rate.title}
            value={formatRate(rate)}
            hint={rate.share !== null && `${formatFigure(rate.successes)} of ${formatFigure(rate.count)}`}
          />
        )}
      </Stats>
      {rate && <p className="max-w-3xl text-sm text-muted">{rate.definition}</p>}
      {trend.length > 1 && <TrendCharts figures={figures} />}
      <div className="grid gap-4 lg:grid-cols-2">
        {charted.map((breakdown, index) => (
          <BreakdownChart key={breakdown.id} {...breakdown} wide={index % 2 === 0 && index === charted.length - 1} />
        ))}
      </div>
      {uncharted.length > 0 && (
        <p className="text-sm text-muted">No record has a known value for: {uncharted.join("; ")}.</p>
      )}
    </>
  );
}

function BreakdownChart({ title, groups, wide }: Figures["breakdowns"][number] & { wide: boolean }): ReactElement {
  const rows = groups.map(({ name, count, share }) => [name, formatFigure(count), formatShare(share)]);
  return (
    <ChartCard
      title={title}
      table={{ headings: ["Group", "Count", "Share"], rows }}
      className={classNames(wide && "lg:col-span-2")}
    >
      <BarChart
        rows={groups
          .filter(({ count }) => count !== 0)
          .map(({ name, count, share }) => ({
            name,
            bars: [{ value: count, text: formatFigure(count), aside: formatShare(share) }],
          }))}
      />
    </ChartCard>
  );
}
