import type { ReactElement } from "react";
import { Disclosure, Section, Table, Tag, Td, TextLink, Th, formatNumber } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { describeLimit, describeShare } from "@/lib/engine/validation/quality";
import type { PartSummary, QualityMeasure } from "@/lib/engine/validation/types";
import { EditName } from "./edit-name";
import type { CountedPath } from "./findings-link";

interface QualityEditsProps {
  rules: Rulebook;
  parts: readonly PartSummary[];
  nameOf(college: string): string;
  countedPath?: CountedPath;
}

export function QualityEdits({ rules, parts, nameOf, countedPath }: QualityEditsProps): ReactElement | null {
  const measures = parts.flatMap(({ quality }) => quality);
  if (measures.length === 0) return null;
  const failed = measures.filter((measure) => measure.failed);
  const passed = measures.filter((measure) => !measure.failed);
  const named = parts.length > 1 ? nameOf : undefined;
  const applying = passed.filter(({ total }) => total > 0).length;
  const outcomes = [
    applying > 0 && `${formatNumber(applying)} passed`,
    applying < passed.length && `${formatNumber(passed.length - applying)} did not apply`,
  ];
  return (
    <Section title="Quality edits" description="Each measures a share of all a college’s records, rejected ones too.">
      {failed.length > 0 && (
        <Measures
          rules={rules}
          caption="Quality edits that failed"
          measures={failed}
          nameOf={named}
          countedPath={countedPath}
        />
      )}
      {passed.length > 0 && (
        <Disclosure summary={outcomes.filter(Boolean).join(", and ")}>
          <Measures
            rules={rules}
            caption="Quality edits that passed"
            measures={passed}
            nameOf={named}
            countedPath={countedPath}
          />
        </Disclosure>
      )}
    </Section>
  );
}

interface MeasuresProps extends Partial<Pick<QualityEditsProps, "nameOf" | "countedPath">> {
  rules: Rulebook;
  caption: string;
  measures: readonly QualityMeasure[];
}

function Measures({ rules, caption, measures, nameOf, countedPath }: MeasuresProps): ReactElement {
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th>Result</Th>
          {nameOf && <Th>College</Th>}
          <Th>Edit</Th>
          <Th numeric>Measured</Th>
          <Th>Limit</Th>
        </>
      }
    >
      {measures.map((measure) => (
        <tr key={`${measure.college} ${measure.edit}`}>
          <Td>
            <Outcome measure={measure} />
          </Td>
          {nameOf && <Td className="min-w-40">{nameOf(measure.college)}</Td>}
          <Th scope="row" wide className="w-full">
            <EditName rules={rules} edit={measure.edit} />
          </Th>
          <Td numeric nowrap>
            {measure.total > 0 && <p className="font-semibold">{describeShare(measure)}</p>}
            <p className="text-muted">
              {formatNumber(measure.count)} of {formatNumber(measure.total)}
            </p>
            <CountedLink edit={measure.edit} href={measure.count > 0 ? countedPath?.(measure) : undefined} />
          </Td>
          <Td nowrap>{describeLimit(measure)}</Td>
        </tr>
      ))}
    </Table>
  );
}

export function CountedLink({ edit, href }: { edit: string; href?: string }): ReactElement | null {
  if (!href) return null;
  return (
    <TextLink href={href}>
      See the records<span className="sr-only"> that {edit} counted</span>
    </TextLink>
  );
}

function Outcome({ measure: { total, failed, waived, severity } }: { measure: QualityMeasure }): ReactElement {
  if (total === 0) return <Tag>Does not apply</Tag>;
  if (!failed) return <Tag tone="success">Passed</Tag>;
  if (waived) return <Tag tone="info">Waived</Tag>;
  return severity === "error" ? <Tag tone="danger">Failed</Tag> : <Tag tone="warning">Warning</Tag>;
}
