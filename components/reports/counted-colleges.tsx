import type { ReactElement } from "react";
import { formatFigure } from "@/components/charts/format-figure";
import { Table, Td, TextLink, Th } from "@/components/ui";
import type { Figures, ReportQuery } from "@/lib/features/reports/accepted/report-schema";
import { formatRate } from "./format-rate";
import { reportPath } from "./paths";

export function CountedColleges({ figures, query }: { figures: Figures; query: ReportQuery }): ReactElement {
  return (
    <Table
      caption="Colleges counted"
      head={
        <>
          <Th>College</Th>
          <Th numeric>{figures.totals[0].name}</Th>
          {figures.rate && <Th numeric>{figures.rate.title}</Th>}
        </>
      }
    >
      {figures.colleges.map(({ code, name, count, rate }) => (
        <tr key={code}>
          <Th scope="row">
            <TextLink href={reportPath({ ...query, college: code })}>
              {name} ({code})
            </TextLink>
          </Th>
          <Td numeric>{formatFigure(count)}</Td>
          {rate && <Td numeric>{formatRate(rate)}</Td>}
        </tr>
      ))}
    </Table>
  );
}
