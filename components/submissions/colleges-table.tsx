import type { ReactElement } from "react";
import { Section, Table, Td, TextLink, Th, VerdictTag, formatNumber } from "@/components/ui";
import { totalOf } from "@/lib/features/results/queries/record-counts";
import type { PartSummary } from "@/lib/engine/validation/types";
import { FindingCount } from "./finding-count";
import type { FindingsLink } from "./findings-link";

interface CollegesTableProps {
  parts: readonly PartSummary[];
  nameOf(college: string): string;
  partPath?(college: string): string;
  FindingsLink?: FindingsLink;
}

export function CollegesTable({ parts, nameOf, partPath, FindingsLink }: CollegesTableProps): ReactElement {
  return (
    <Section
      title="Colleges"
      description="Each college has its own verdict. The submission is rejected if any college is."
    >
      <Table
        caption="Verdict for each college"
        head={
          <>
            <Th>College</Th>
            <Th>Verdict</Th>
            <Th numeric>Read</Th>
            <Th numeric>Rejected</Th>
            <Th numeric>Findings</Th>
          </>
        }
      >
        {parts.map(({ college, verdict, reasons, records, groups }) => {
          const { read, rejected } = totalOf(records);
          const findings = groups.reduce((sum, { count }) => sum + count, 0);
          return (
            <tr key={college}>
              <Th scope="row" className="min-w-40">
                {partPath ? <TextLink href={partPath(college)}>{nameOf(college)}</TextLink> : nameOf(college)}
              </Th>
              <Td wide>
                <VerdictTag verdict={verdict} />
                <p className="mt-1 text-muted">{reasons.join(" ")}</p>
              </Td>
              <Td numeric>{formatNumber(read)}</Td>
              <Td numeric>{formatNumber(rejected)}</Td>
              <Td numeric>
                <FindingCount count={findings} filter={{ college }} of={nameOf(college)} FindingsLink={FindingsLink} />
              </Td>
            </tr>
          );
        })}
      </Table>
    </Section>
  );
}
