import type { ReactElement } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { Alert, Card, type FormActions, TextLink } from "@/components/ui";
import { can, type Actor } from "@/lib/access";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Review } from "@/lib/features/review/get-review";
import { CertifiedPart } from "./certified-part";
import { CertifyForm } from "./certify-form";
import { DecisionForm } from "./decision-form";
import { OverridesTable } from "./overrides-table";
import { WaiversCard } from "./waivers-card";

/** All that follows a verdict: certifying, the state's decision, waivers, and the rules changed for the window. */
export function ReviewPanel({
  rules,
  actor,
  submissionId,
  review,
  actions,
}: {
  rules: Rulebook;
  actor: Actor;
  submissionId: string;
  review: Review;
  actions: FormActions<"certify" | "decide" | "withdraw" | "askForWaiver" | "answerWaiver" | "revoke">;
}): ReactElement {
  const { version, parts, certifiable, certifyObstacle, overrides } = review;
  const named = parts.length > 1;
  const reviews = can(actor, "review:decide");
  const decidable = parts.filter((part) => part.decidable);

  return (
    <>
      {parts.map(
        ({ college, name, replacedBy, certified }) =>
          replacedBy?.fromAnother &&
          !certified && (
            <Alert key={college} title={`These are no longer ${name}’s latest files`}>
              <TextLink href={submissionPath(replacedBy.id)}>{replacedBy.name}</TextLink> has been sent since, and takes
              their place.
            </Alert>
          ),
      )}
      {parts.some(({ certified }) => certified) && (
        <Card id="review" title="Certification and review">
          <div aria-live="polite" className="space-y-3">
            {parts.map((part) => (
              <CertifiedPart key={part.college} {...{ submissionId, part, named, reviews, actions }} />
            ))}
          </div>
          {decidable.length > 0 && (
            <DecisionForm submissionId={submissionId} parts={decidable} named={named} actions={actions} />
          )}
        </Card>
      )}
      {certifiable && <CertifyForm {...{ submissionId, version, certifiable, actions }} signer={actor.name} />}
      {certifyObstacle && <Alert title="This version cannot be certified now">{certifyObstacle}</Alert>}
      <WaiversCard {...{ rules, submissionId, review, named, reviews, actions }} />
      {overrides.length > 0 && (
        <Card
          title="Edits that the state has changed for this window"
          description="They apply to every check made since the change."
        >
          <OverridesTable overrides={overrides} />
        </Card>
      )}
    </>
  );
}
