import type { ReactElement, ReactNode } from "react";
import {
  ActionForm,
  Disclosure,
  formatDateTime,
  SubmitButton,
  Tag,
  TextArea,
  TextField,
  type FormActions,
} from "@/components/ui";
import type { WaiverView } from "@/lib/features/review/list-waivers";
import { describeShare } from "@/lib/engine/validation/quality";
import { describeCeiling, isFloor, isWithinCeiling, usualCeiling } from "@/lib/features/review/waiver-ceiling";
import type { Rulebook } from "@/lib/engine/rules/model";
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
  actions: FormActions<"answerWaiver" | "revoke">;
}

const TAGS = {
  requested: (
    <Tag tone="info" icon="clock">
      Waiver requested
    </Tag>
  ),
  granted: <Tag tone="success">Waiver granted</Tag>,
  refused: <Tag tone="danger">Waiver refused</Tag>,
  revoked: <Tag tone="danger">Waiver revoked</Tag>,
  exceeded: <Tag tone="danger">Past the waiver’s ceiling</Tag>,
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
  const { id, status, measure, current, ceiling, rule, decidedAt, revocation } = waiver;
  const wasGranted = status === "granted" || status === "revoked";
  const isExceeded = status === "granted" && current?.failed && !isWithinCeiling(waiver, current);
  const shares = [
    `Asked about ${describeShare(measure)}.`,
    wasGranted && `Granted ${describeCeiling(ceiling, measure)}.`,
    current && current.total > 0 && `Now ${describeShare(current)}${current.failed ? "" : ", which needs no waiver"}.`,
  ];
  return (
    <li className="space-y-3">
      <FailedMeasure
        rules={rules}
        measure={current ?? measure}
        rule={rule}
        college={named ? waiver.collegeName : undefined}
        tag={TAGS[isExceeded ? "exceeded" : status]}
      />
      <p className="text-sm font-semibold">{shares.filter(Boolean).join(" ")}</p>
      {children}
      <Quote source={`${waiver.requesterName} asked on ${formatDateTime(waiver.requestedAt)}`}>{waiver.reason}</Quote>
      {decidedAt && (
        <Quote source={`${waiver.deciderName} ${wasGranted ? "granted" : status} it on ${formatDateTime(decidedAt)}`}>
          {waiver.answer}
        </Quote>
      )}
      {revocation && (
        <Quote source={`${revocation.revokerName} revoked it on ${formatDateTime(revocation.revokedAt)}`}>
          {revocation.reason}
        </Quote>
      )}
      {nextStep}
      {reviews && status === "granted" && (
        <Disclosure summary="Revoke this waiver">
          <ActionForm action={actions.revoke} hidden={{ waiverId: id }}>
            <TextArea
              name="reason"
              label="Why it is revoked"
              hint="The edit fails again, and a certification that relied on the waiver is returned. An approved version stands until you withdraw its approval."
              rows={2}
            />
            <SubmitButton variant="danger">Revoke waiver</SubmitButton>
          </ActionForm>
        </Disclosure>
      )}
      {reviews && status === "requested" && (
        <ActionForm action={actions.answerWaiver} hidden={{ waiverId: id }}>
          <TextField
            name="ceiling"
            inputMode="decimal"
            label={`${isFloor(measure) ? "Floor" : "Ceiling"}, in percent`}
            hint={`Left empty, the waiver holds ${describeCeiling(usualCeiling(measure), measure)}: one point past the share asked about.`}
          />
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
