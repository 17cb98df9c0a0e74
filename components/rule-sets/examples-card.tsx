import type { ReactElement } from "react";
import { Card, Disclosure, formatCount, formatNumber, Table, Tag, Td, Th } from "@/components/ui";
import type { DraftView } from "@/lib/features/rule-drafts/get-draft";

const EXPECTED: Record<string, string> = { passes: "Should pass", warns: "Should get a warning", fails: "Should fail" };

export function ExamplesCard({ examples }: Pick<DraftView, "examples">): ReactElement | null {
  if (examples.length === 0) return null;
  const wrong = examples.filter(({ ok }) => !ok);
  return (
    <Card
      id="examples"
      title="Examples"
      description="Made-up records that an edit should pass or fail. The forms write them for you."
    >
      <Disclosure
        summary={`${formatNumber(examples.length - wrong.length)} of ${formatCount(examples.length, "example")} came out as expected`}
        open={wrong.length > 0}
      >
        <Table
          caption="Examples"
          head={
            <>
              <Th>Edit</Th>
              <Th>Example</Th>
              <Th>Outcome</Th>
            </>
          }
        >
          {[...wrong, ...examples.filter(({ ok }) => ok)].map(
            ({ edit, expected, line, excerpt, ok, reason }, index) => (
              <tr key={index}>
                <Th scope="row" className="font-mono">
                  {edit}
                </Th>
                <Td wide>
                  {EXPECTED[expected]}
                  {line && ` (line ${line})`}
                  {excerpt && <p className="font-mono text-xs text-muted">{excerpt}</p>}
                  {reason && <p className="text-danger">{reason}</p>}
                </Td>
                <Td>{ok ? <Tag tone="success">As expected</Tag> : <Tag tone="danger">Wrong</Tag>}</Td>
              </tr>
            ),
          )}
        </Table>
      </Disclosure>
    </Card>
  );
}
