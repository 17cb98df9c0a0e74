import type { ReactElement } from "react";
import { describeRecordCode } from "@/components/submissions/describe-record-code";
import { FindingAlert } from "@/components/submissions/finding-alert";
import { apiPath, storedRecordPath, submissionPath } from "@/components/submissions/paths";
import { Explanations } from "@/components/submissions/record/explanations";
import type { Faults } from "@/components/submissions/record/marked-line";
import { RecordValues } from "@/components/submissions/record/record-values";
import { RecordsTable, RecordTag } from "@/components/submissions/records-table";
import { ResultNotices } from "@/components/submissions/result-notices";
import { ButtonLink, Section, Tag, readQuery } from "@/components/ui";
import { can } from "@/lib/access";
import { WITHHELD_REASON } from "@/lib/access/masking";
import { findRecordType } from "@/lib/engine/rules/lookup";
import { orNotFound } from "@/lib/runtime/http/next";
import { getRecord } from "@/lib/features/results/queries/get-record";
import { UNKNOWN_RECORD, type Finding } from "@/lib/engine/validation/types";
import { loadSubmission, rulesOfShown, type SubmissionPageProps } from "../../../load-submission";

export const metadata = { title: "Record" };

type Props = SubmissionPageProps<{ record: string; ordinal: string }>;

export default async function RecordPage({ params, searchParams }: Props): Promise<ReactElement> {
  const { id, record: segment, ordinal } = await params;
  const { actor, submission } = await loadSubmission(id);
  const { result } = readQuery(await searchParams);
  const rules = await rulesOfShown(submission, result);
  // Next hands a page its segments still encoded.
  const code = segment === encodeURIComponent(UNKNOWN_RECORD) ? UNKNOWN_RECORD : segment;
  const record = await orNotFound(getRecord(actor, id, { record: code, ordinal, result }));
  const related = [...record.refersTo, ...record.samePerson];
  const revealPath = apiPath(id, `records/${encodeURIComponent(code)}/${record.ordinal}/reveal`, { result });

  return (
    <>
      <ResultNotices submission={submission} result={result} />
      <Section
        title={record.label || `Line ${record.line}`}
        description={`${describeRecordCode(rules, code)} (${code}) · ${record.file}, line ${record.line} · College ${record.college}`}
        actions={record.leftOut ? <Tag>Left out</Tag> : <RecordTag rejected={record.rejected} />}
      >
        {record.findings.map((finding) => (
          <FindingAlert key={finding.position} finding={finding} />
        ))}
        {record.rejected && record.findings.length === 0 && (
          <p>This record is rejected with the rest of its file, which is for another term.</p>
        )}
      </Section>
      <Explanations explanations={record.explanations} />
      {record.withheld ? (
        <p>{WITHHELD_REASON}</p>
      ) : (
        <RecordValues
          key={revealPath}
          record={code}
          length={findRecordType(rules, code)?.length ?? 0}
          masked={{ text: record.text, elements: record.elements }}
          faults={faultsOf(record.findings)}
          revealPath={can(actor, "protected:reveal") ? revealPath : undefined}
        />
      )}
      {related.length + record.referringCodes.length > 0 && (
        <Section level={3} title="Related records">
          {related.length > 0 && (
            <RecordsTable
              rules={rules}
              caption="Related records"
              records={related}
              pathOf={(entry) => storedRecordPath(id, entry, result)}
              showType
            />
          )}
          <div className="flex flex-wrap gap-2 empty:hidden">
            {record.referringCodes.map((other) => (
              <ButtonLink
                key={other}
                variant="secondary"
                small
                icon="search"
                href={submissionPath(id, "records", { record: other, refersTo: `${code}:${record.ordinal}`, result })}
              >
                Its {describeRecordCode(rules, other).toLowerCase()} records
              </ButtonLink>
            ))}
          </div>
        </Section>
      )}
    </>
  );
}

function faultsOf(findings: readonly Finding[]): Faults {
  const errorsLast = findings.toSorted((a, b) => b.severity.localeCompare(a.severity));
  return Object.fromEntries(errorsLast.flatMap(({ elements, severity }) => elements.map((id) => [id, severity])));
}
