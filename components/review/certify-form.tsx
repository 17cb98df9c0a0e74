import type { ReactElement } from "react";
import {
  ActionForm,
  Alert,
  Card,
  Checkbox,
  ChoiceGroup,
  formatNumber,
  Tag,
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
  const fresh = warnings.filter(({ isNew }) => isNew);
  const remembered = warnings.filter(({ isNew }) => !isNew);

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
        {fresh.length > 0 && (
          <ChoiceGroup
            type="checkbox"
            name="acknowledgeWarnings[]"
            label={remembered.length > 0 ? "I have read these new warnings" : "I have read these warnings"}
            options={fresh.map(({ edit, rule, count }) => ({
              value: edit,
              label: rule || edit,
              hint: (
                <>
                  {remembered.length > 0 && <Tag tone="warning">New</Tag>}{" "}
                  <TextLink href={findings({ edit })} className="inline-block py-0.5">
                    {formatCount(count, "warning")} of {edit}
                  </TextLink>
                </>
              ),
            }))}
          />
        )}
        {remembered.length > 0 && (
          <div className="space-y-1 text-sm">
            <p className="font-semibold">Acknowledged in an earlier certification</p>
            <ul className="list-disc space-y-1 pl-5">
              {remembered.map(({ edit, rule, count, acknowledgedCount }) => (
                <li key={edit}>
                  <TextLink href={findings({ edit })}>{formatCount(count, "warning")}</TextLink>
                  {count !== acknowledgedCount && ` (then ${formatNumber(acknowledgedCount!)})`}: {rule || edit}
                </li>
              ))}
            </ul>
          </div>
        )}
        {recordsRejected > 0 && (
          <Checkbox
            name="acknowledgeRejected"
            data-field="acknowledgeWarnings"
            label={`I accept that ${formatCount(recordsRejected, "rejected record")} will be left out of the state’s figures.`}
            hint={
              <>
                That is within what this window tolerates.{" "}
                <TextLink href={findings({ severity: "error" })}>See the errors</TextLink>
              </>
            }
          />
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
