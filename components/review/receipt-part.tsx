import type { ReactElement } from "react";
import { CoverageLine } from "@/components/submissions/coverage-line";
import {
  Alert,
  DefinitionList,
  formatDate,
  formatDateTime,
  formatNumber,
  Section,
  Table,
  Td,
  Th,
  VerdictTag,
} from "@/components/ui";
import { findRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { ReceiptPart } from "@/lib/features/review/get-receipt";
import { STATUS_LABELS } from "@/lib/features/review/status";
import { LateTag } from "./status-tag";
import { SwingList } from "./swing-list";

export function ReceiptPartSection({ rules, part }: { rules: Rulebook; part: ReceiptPart }): ReactElement {
  const { decision, decidedAt } = part;
  const counts = Object.entries(part.records).sort(([a], [b]) => a.localeCompare(b));
  const total = (key: "read" | "rejected"): number => counts.reduce((sum, [, count]) => sum + count[key], 0);
  return (
    <Section
      level={3}
      title={`${part.name} (${part.college})`}
      className="break-inside-avoid border-t border-line pt-4"
    >
      {part.stage === "lapsed" && (
        <Alert tone="warning" title="This certification has lapsed">
          A newer version arrived before the state decided on this one.
        </Alert>
      )}
      {part.stage === "superseded" && <Alert>A newer version has since been approved, and stands in its place.</Alert>}
      <DefinitionList
        items={[
          { label: "Verdict", value: <VerdictTag verdict={part.verdict} /> },
          {
            label: "Due",
            value: (
              <>
                {formatDate(part.dueOn)}. {part.late ? <LateTag /> : "Certified on time."}
              </>
            ),
          },
          { label: "Warnings acknowledged", value: formatNumber(part.warnings) },
          { label: "Large swings", value: part.swings.length > 0 && <SwingList swings={part.swings} /> },
          { label: "Edits waived", value: part.waivedEdits.join(", ") },
          {
            label: "The state’s decision",
            value:
              decision &&
              decidedAt &&
              `${STATUS_LABELS[decision]} by ${part.deciderName} on ${formatDateTime(decidedAt)}`,
          },
        ]}
      />
      <CoverageLine coverage={part.coverage} />
      <Table
        caption={`Records of ${part.name}`}
        head={
          <>
            <Th>Record</Th>
            <Th numeric>Read</Th>
            <Th numeric>Accepted</Th>
            <Th numeric>Rejected</Th>
          </>
        }
        foot={<CountCells name="Total" read={total("read")} rejected={total("rejected")} />}
      >
        {counts.map(([code, count]) => (
          <tr key={code}>
            <CountCells name={`${findRecordType(rules, code)?.name ?? "Unknown"} (${code})`} {...count} />
          </tr>
        ))}
      </Table>
    </Section>
  );
}

function CountCells({ name, read, rejected }: { name: string; read: number; rejected: number }): ReactElement {
  return (
    <>
      <Th scope="row">{name}</Th>
      <Td numeric>{formatNumber(read)}</Td>
      <Td numeric>{formatNumber(read - rejected)}</Td>
      <Td numeric>{formatNumber(rejected)}</Td>
    </>
  );
}
