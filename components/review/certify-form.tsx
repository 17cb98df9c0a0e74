import type { ReactElement } from "react";
import {
  ActionForm,
  Alert,
  Card,
  Checkbox,
  type FormActions,
  formatCount,
  formatDate,
  SubmitButton,
  TextLink,
  withQuery,
} from "@/components/ui";
import type { Certifiable } from "@/lib/features/review/get-review";

interface CertifyFormProps {
  submissionId: string;
  version: number;
  certifiable: Certifiable;
  signer: string;
  actions: FormActions<"certify">;
}

const list = new Intl.ListFormat("en-US");

export function CertifyForm({ submissionId, version, certifiable, signer, actions }: CertifyFormProps): ReactElement {
  const { resultId, names, recordsRead, recordsRejected, warnings, droppedFiles, late, dueOn } = certifiable;
  const findings = (query: object): string => withQuery(`/submissions/${submissionId}/findings`, query);
  const warningCount = warnings.reduce((sum, { count }) => sum + count, 0);
  const acknowledged = [
    warningCount > 0 && `have read the ${formatCount(warningCount, "warning")}`,
    recordsRejected > 0 && `accept that ${formatCount(recordsRejected, "rejected record")} will be left out`,
  ].filter(Boolean);

  return (
    <Card
      id="certify"
      title="Certify this version"
      description={`Certifying hands it to the state for review, and gives you a receipt. ${late ? "" : `Do so by the end of ${formatDate(dueOn)}, Pacific time.`}`}
    >
      {late && <Alert tone="warning">It was due on {formatDate(dueOn)}, so the receipt will be marked late.</Alert>}
      {droppedFiles.length > 0 && (
        <Alert
          tone="warning"
          title={`This version lacks ${formatCount(droppedFiles.length, "file")} that an earlier one had`}
        >
          <ul className="list-disc pl-5">
            {droppedFiles.map(({ college, code, name, records, version }) => (
              <li key={`${college} ${code}`}>
                {names.length > 1 && `${college}: `}
                {code} {name}, with {formatCount(records, "record")} in version {version}
              </li>
            ))}
          </ul>
          <p>Those records will not be reported. If they should be, upload the files before you certify.</p>
        </Alert>
      )}
      <ActionForm action={actions.certify} hidden={{ submissionId, resultId: String(resultId) }}>
        {acknowledged.length > 0 && (
          <>
            <ul className="list-disc space-y-1 pl-5 text-sm">
              {recordsRejected > 0 && (
                <li>
                  <TextLink href={findings({ severity: "error" })}>
                    {formatCount(recordsRejected, "rejected record")}
                  </TextLink>
                  : within what this window tolerates, and left out of the state’s figures.
                </li>
              )}
              {warnings.map(({ edit, rule, count }) => (
                <li key={edit}>
                  <TextLink href={findings({ edit })}>{formatCount(count, "warning")}</TextLink>: {rule || edit}
                </li>
              ))}
            </ul>
            <Checkbox name="acknowledgeWarnings" label={`I ${acknowledged.join(", and I ")}.`} />
          </>
        )}
        <p className="max-w-3xl">
          I, {signer}, certify that the {formatCount(recordsRead - recordsRejected, "accepted record")} for{" "}
          {list.format(names)} are complete and accurate to the best of my knowledge.
        </p>
        <SubmitButton icon="lock" pendingLabel="Certifying…">
          Certify version {version}
        </SubmitButton>
      </ActionForm>
    </Card>
  );
}
