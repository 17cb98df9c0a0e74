import type { ReactElement } from "react";
import {
  ActionForm,
  Alert,
  Disclosure,
  type FormActions,
  formatDateTime,
  SubmitButton,
  TextArea,
  TextLink,
} from "@/components/ui";
import type { ReviewPart } from "@/lib/features/review/get-review";
import { STAGE_LABELS } from "@/lib/features/review/status";
import { receiptPath } from "./paths";
import { LateTag, STAGE_STYLES } from "./status-tag";

interface CertifiedPartProps {
  submissionId: string;
  part: ReviewPart;
  /** The page shows several colleges. */
  named: boolean;
  reviews: boolean;
  actions: FormActions<"withdraw">;
}

export function CertifiedPart({
  submissionId,
  part,
  named,
  reviews,
  actions,
}: CertifiedPartProps): ReactElement | null {
  const { certified } = part;
  if (!certified) return null;
  const { decision, decidedAt, stage } = certified;
  const title = stage === "certified" ? "Certified, and awaiting the state’s review" : STAGE_LABELS[stage];
  return (
    <Alert tone={STAGE_STYLES[stage].tone} title={named ? `${part.name}: ${title}` : title}>
      <p>
        Certified by {certified.signerName} on {formatDateTime(certified.certifiedAt)}.{" "}
        <TextLink href={receiptPath(submissionId, certified.receipt)}>Receipt {certified.receipt}</TextLink>{" "}
        {certified.late && <LateTag />}
      </p>
      {decision && decidedAt && (
        <p>
          {STAGE_LABELS[decision]} by {certified.deciderName} on {formatDateTime(decidedAt)}.
        </p>
      )}
      {reviews && decision === "approved" && (
        <Disclosure summary="Withdraw the approval">
          <ActionForm action={actions.withdraw} hidden={{ submissionId, college: part.college }}>
            <TextArea name="comment" label="Why it is withdrawn" hint="The version is returned with this comment." />
            <SubmitButton variant="danger">Withdraw and return</SubmitButton>
          </ActionForm>
        </Disclosure>
      )}
    </Alert>
  );
}
