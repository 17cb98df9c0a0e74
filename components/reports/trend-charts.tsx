import type { ReactElement } from "react";
import { ChartCard } from "@/components/charts/chart-card";
import { ColumnChart } from "@/components/charts/column-chart";
import { formatFigure } from "@/components/charts/format-figure";
import type { Figures } from "@/lib/features/reports/accepted/report-schema";
import { formatRate } from "./format-rate";

export function TrendCharts({ figures: { totals, rate, trend } }: { figures: Figures }): ReactElement {
  const reporting = trend.map(({ colleges }) => colleges);
  const [fewest, most] = [Math.min(...reporting), Math.max(...reporting)];
  const caution = fewest < most && `Not the same colleges in each term: between ${fewest} and ${most} reported.`;
  const rates = trend.flatMap(({ name, rate }) => (rate ? [{ name, ...rate, text: formatRate(rate) }] : []));
  return (
    <div className="grid gap-4 lg:auto-cols-fr lg:grid-flow-col">
      <ChartCard
        title={`${totals[0].name} by term`}
        description={caution}
        table={{
          headings: ["Term", "Colleges", totals[0].name],
          rows: trend.map(({ name, colleges, count }) => [name, formatFigure(colleges), formatFigure(count)]),
        }}
      >
        <ColumnChart columns={trend.map(({ name, count }) => ({ name, value: count, text: formatFigure(count) }))} />
      </ChartCard>
      {rate && (
        <ChartCard
          title={`${rate.title} by term`}
          description={caution}
          table={{
            headings: ["Term", "Count", "Out of", rate.title],
            rows: rates.map(({ name, successes, count, text }) => [
              name,
              formatFigure(successes),
              formatFigure(count),
              text,
            ]),
          }}
        >
          <ColumnChart most={1} columns={rates.map(({ name, share, text }) => ({ name, value: share, text }))} />
        </ChartCard>
      )}
    </div>
  );
}
