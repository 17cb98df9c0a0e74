import type { ReactElement, ReactNode } from "react";
import { ActionForm, type FormActions, formatDateTime, SubmitButton, Tag, TextArea } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { WaiverView } from "@/lib/features/review/list-waivers";
import { FailedMeasure } from "./failed-measure";
import { Quote } from "./quote";

interface WaiverItemProps {
  rules: Rulebook;
  waiver: WaiverView;
  named: boolean;
  reviews: boolean;
  /** Beneath the measure. */
  children?: ReactNode;
  /** Beneath the answer. */
  nextStep?: ReactNode;
  actions: FormActions<"answerWaiver">;
}

const TAGS = {
  requested: (
    <Tag tone="info" icon="clock">
      Waiver requested
    </Tag>
  ),
  granted: <Tag tone="success">Waiver granted</Tag>,
  refused: <Tag tone="danger">Waiver refused</Tag>,
};

export function WaiverItem({
  rules,
  waiver,
  named,
  reviews,
  children,
  nextStep,
  actions,
}: WaiverItemProps): ReactElement {
  const { id, status, measure, rule, decidedAt } = waiver;
  return (
    <li className="space-y-3">
      <FailedMeasure
        rules={rules}
        measure={measure}
        rule={rule}
        college={named ? waiver.collegeName : undefined}
        tag={TAGS[status]}
      />
      {children}
      <Quote source={`${waiver.requesterName} asked on ${formatDateTime(waiver.requestedAt)}`}>{waiver.reason}</Quote>
      {decidedAt && (
        <Quote source={`${waiver.deciderName} ${status} it on ${formatDateTime(decidedAt)}`}>{waiver.answer}</Quote>
      )}
      {nextStep}
      {reviews && status === "requested" && (
        <ActionForm action={actions.answerWaiver} hidden={{ waiverId: id }}>
          <TextArea name="answer" label="Answer" hint="Needed for a refusal." rows={2} />
          <div className="flex flex-wrap gap-2">
            <SubmitButton name="decision" value="granted">
              Grant waiver
            </SubmitButton>
            <SubmitButton name="decision" value="refused" variant="secondary">
              Refuse waiver
            </SubmitButton>
          </div>
        </ActionForm>
      )}
    </li>
  );
}
