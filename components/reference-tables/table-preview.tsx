import type { ReactElement } from "react";
import { formatCount, Section, SeverityTag, Stat, Stats, Table, Td, Th } from "@/components/ui";
import type { RowChange } from "@/lib/features/reference-tables/compare-rows";
import type { ReferenceTableView } from "@/lib/features/reference-tables/get-reference-table";
import type { ReferencePreview } from "@/lib/features/reference-tables/sealed-columns";

const CHANGE_NAMES = { changed: "Changed", removed: "Removed", added: "Added" } as const;
const COLLEGES_NAMED = 5;

export function TablePreview({
  table,
  preview,
}: {
  table: ReferenceTableView;
  preview: ReferencePreview;
}): ReactElement {
  const { changes, firstRows } = preview;
  const { added, changed, removed, unchanged } = changes;
  const examples = Object.keys(CHANGE_NAMES).flatMap((kind) =>
    changes.examples.filter((change) => change.kind === kind),
  );
  return (
    <>
      {preview.problems.length > 0 && <Problems preview={preview} />}
      {table.rowCount > 0 && (
        <>
          <Section
            title={table.activatedAt ? "What it changed" : "What it would change"}
            description={describeReach(table, preview)}
          >
            <Stats>
              <Stat label="Rows" value={table.rowCount} />
              <Stat label="Added" value={added} />
              <Stat label="Changed" value={changed} />
              <Stat label="Removed" value={removed} tone={removed > 0 ? "warning" : undefined} />
              <Stat label="Unchanged" value={unchanged} />
            </Stats>
            {changed + removed + unchanged > 0 && examples.length > 0 && <Examples examples={examples} />}
          </Section>
          <Section title="First rows" description="As they were read.">
            <Table
              caption="First rows"
              head={firstRows.columns.map((column) => (
                <Th key={column} nowrap>
                  {column}
                </Th>
              ))}
            >
              {firstRows.values.map((cells, row) => (
                <tr key={row}>
                  {cells.map((cell, column) => (
                    <Td key={column} nowrap>
                      {cell}
                    </Td>
                  ))}
                </tr>
              ))}
            </Table>
          </Section>
        </>
      )}
    </>
  );
}

function describeReach({ collegeNames }: ReferenceTableView, { colleges }: ReferencePreview): string {
  if (colleges.length === 0) return "It takes the place of the whole table.";
  const named = collegeNames.length === colleges.length && colleges.length <= COLLEGES_NAMED;
  const whose = named ? collegeNames.join(", ") : formatCount(colleges.length, "college");
  return `It takes the place of the rows of ${whose}. Other colleges keep theirs.`;
}

function Problems({ preview: { problems, errors, warnings } }: { preview: ReferencePreview }): ReactElement {
  const shown = problems.length < errors + warnings ? ` The first ${problems.length} are listed.` : "";
  return (
    <Section
      title="Problems"
      description={`${formatCount(errors, "error")} and ${formatCount(warnings, "warning")}.${shown}`}
    >
      <Table
        caption="Problems"
        head={
          <>
            <Th>Line</Th>
            <Th>Severity</Th>
            <Th>Problem</Th>
          </>
        }
      >
        {problems.map(({ line, severity, message, fix }, index) => (
          <tr key={index}>
            <Td nowrap>{line ?? "Whole file"}</Td>
            <Td>
              <SeverityTag severity={severity} />
            </Td>
            <Td wide>
              {message}
              <p className="text-muted">{fix}</p>
            </Td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}

function Examples({ examples }: { examples: RowChange[] }): ReactElement {
  return (
    <Table
      caption="Examples of the changes"
      head={
        <>
          <Th>Examples</Th>
          <Th>Row</Th>
          <Th>Values</Th>
        </>
      }
    >
      {examples.map(({ kind, label, values }, index) => (
        <tr key={index}>
          <Td>{CHANGE_NAMES[kind]}</Td>
          <Td>{label}</Td>
          <Td wide>
            {values.map(({ element, before, after }) => (
              <p key={element}>
                {element}: from {before || "blank"} to {after || "blank"}
              </p>
            ))}
          </Td>
        </tr>
      ))}
    </Table>
  );
}
