import type { ReactElement } from "react";
import { ActionForm, Disclosure, type FormActions, SeverityTag, SubmitButton, TextArea } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { ReviewPart } from "@/lib/features/review/get-review";
import { FailedMeasure } from "./failed-measure";

interface WaiverRequestProps {
  rules: Rulebook;
  submissionId: string;
  part: ReviewPart;
  measure: ReviewPart["waivable"][number];
  named: boolean;
  actions: FormActions<"askForWaiver">;
}

export function WaiverRequest({
  rules,
  submissionId,
  part,
  measure,
  named,
  actions,
}: WaiverRequestProps): ReactElement {
  return (
    <li className="space-y-1">
      <FailedMeasure
        rules={rules}
        measure={measure}
        rule={measure.rule}
        college={named ? part.name : undefined}
        tag={<SeverityTag severity={measure.severity} />}
      />
      <WaiverRequestForm {...{ submissionId, part, measure, actions }} summary="Ask for a waiver" />
    </li>
  );
}

export function WaiverRequestForm({
  submissionId,
  part,
  measure,
  summary,
  actions,
}: Omit<WaiverRequestProps, "rules" | "named"> & { summary: string }): ReactElement {
  return (
    <Disclosure summary={summary}>
      <ActionForm action={actions.askForWaiver} hidden={{ submissionId, college: part.college, edit: measure.edit }}>
        <TextArea
          name="reason"
          label="Why the data is right as it stands"
          hint={
            measure.severity === "warning"
              ? "This is only a warning, so you can also certify without a waiver."
              : "A state reviewer will read this."
          }
        />
        <SubmitButton>Send request</SubmitButton>
      </ActionForm>
    </Disclosure>
  );
}
