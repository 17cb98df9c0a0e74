import type { ReactElement } from "react";
import { ActionForm, Disclosure, SeverityTag, SubmitButton, TextArea } from "@/components/ui";
import type { CyclePart } from "@/lib/features/review/get-review";
import { askForWaiver } from "@/app/(portal)/submissions/[id]/actions";
import { FailedMeasure } from "./failed-measure";

interface WaiverRequestProps {
  submissionId: string;
  part: CyclePart;
  measure: CyclePart["waivable"][number];
  named: boolean;
}

export function WaiverRequest({ submissionId, part, measure, named }: WaiverRequestProps): ReactElement {
  return (
    <li className="space-y-1">
      <FailedMeasure
        measure={measure}
        rule={measure.rule}
        college={named ? part.name : undefined}
        tag={<SeverityTag severity={measure.severity} />}
      />
      <WaiverRequestForm {...{ submissionId, part, measure }} summary="Ask for a waiver" />
    </li>
  );
}

export function WaiverRequestForm({
  submissionId,
  part,
  measure,
  summary,
}: Omit<WaiverRequestProps, "named"> & { summary: string }): ReactElement {
  return (
    <Disclosure summary={summary}>
      <ActionForm action={askForWaiver} hidden={{ submissionId, college: part.college, edit: measure.edit }}>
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
