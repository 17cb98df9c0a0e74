import type { ReactElement, ReactNode } from "react";
import { Card, Disclosure, Table, Td, TextLink, Th } from "@/components/ui";

export interface ChartTable {
  headings: readonly string[];
  /** Each starts with its name, and goes on with figures. */
  rows: readonly (readonly string[])[];
  /** Where each row's name leads. */
  links?: readonly string[];
}

interface ChartCardProps {
  title: string;
  description?: ReactNode;
  /** The same figures as the chart. */
  table: ChartTable;
  /** The heading's level. */
  level?: 2 | 3;
  className?: string;
  children: ReactNode;
}

/** A chart is only ever shown in this, so none lacks its table. */
export function ChartCard({ title, description, table, level = 3, className, children }: ChartCardProps): ReactElement {
  return (
    <Card title={title} description={description} level={level} className={className}>
      <div role="img" aria-label={`Chart: ${title}. The table that follows has its figures.`}>
        {children}
      </div>
      <div className="text-sm print:hidden">
        <Disclosure
          summary={
            <span>
              Show as a table<span className="sr-only">: {title}</span>
            </span>
          }
        >
          <FiguresTable caption={title} {...table} />
        </Disclosure>
      </div>
    </Card>
  );
}

function FiguresTable({ caption, headings, rows, links }: ChartTable & { caption: string }): ReactElement {
  const head = headings.map((heading, index) => (
    <Th key={index} numeric={index > 0}>
      {heading}
    </Th>
  ));
  return (
    <Table caption={caption} head={head}>
      {rows.map(([name, ...figures], row) => (
        <tr key={name}>
          <Th scope="row">{links ? <TextLink href={links[row]}>{name}</TextLink> : name}</Th>
          {figures.map((figure, index) => (
            <Td key={index} numeric nowrap>
              {figure}
            </Td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
