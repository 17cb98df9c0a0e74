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
  type Tone,
} from "@/components/ui";
import type { ReviewPart } from "@/lib/features/review/get-review";
import { receiptPath } from "./paths";
import { LateTag } from "./status-tag";

interface CertifiedPartProps {
  submissionId: string;
  part: ReviewPart;
  /** The page shows several colleges. */
  named: boolean;
  reviews: boolean;
  actions: FormActions<"withdraw">;
}

const STAGES = {
  approved: { tone: "success", title: "Approved" },
  returned: { tone: "warning", title: "Returned" },
  waiting: { tone: "info", title: "Certified, and awaiting the state’s review" },
  lapsed: { tone: "neutral", title: "Certification lapsed" },
} satisfies Record<string, { tone: Tone; title: string }>;

export function CertifiedPart({
  submissionId,
  part,
  named,
  reviews,
  actions,
}: CertifiedPartProps): ReactElement | null {
  const { certified, replacedBy, closedReason } = part;
  if (!certified) return null;
  const { decision, decidedAt } = certified;
  const { tone, title } = STAGES[decision ?? (replacedBy ? "lapsed" : "waiting")];
  return (
    <Alert tone={tone} title={named ? `${part.name}: ${title}` : title}>
      <p>
        Certified by {certified.signerName} on {formatDateTime(certified.certifiedAt)}.{" "}
        <TextLink href={receiptPath(submissionId, certified.receipt)}>Receipt {certified.receipt}</TextLink>{" "}
        {certified.late && <LateTag />}
      </p>
      {decision && decidedAt && (
        <p>
          {title} by {certified.deciderName} on {formatDateTime(decidedAt)}.{" "}
          {decision === "returned" && <a href="#thread">Read the comment</a>}
        </p>
      )}
      {decision === "returned" && !replacedBy && (
        <p>
          {closedReason
            ? "The window is closed, so a corrected version needs an extension."
            : "The college can send a corrected version, or explain and certify this one again."}
        </p>
      )}
      {replacedBy && (
        <p>
          <TextLink href={`/submissions/${replacedBy.id}`}>{replacedBy.name}</TextLink> has been sent since.{" "}
          {decision === "approved" && "This one stands until a newer one is approved."}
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
