import type { ReactElement } from "react";
import { Card, type FormActions } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Review } from "@/lib/features/review/get-review";
import { WaiverItem } from "./waiver-item";
import { WaiverRequest, WaiverRequestForm } from "./waiver-request";

interface WaiversCardProps {
  rules: Rulebook;
  submissionId: string;
  review: Review;
  named: boolean;
  reviews: boolean;
  actions: FormActions<"askForWaiver" | "answerWaiver" | "revoke">;
}

export function WaiversCard({
  rules,
  submissionId,
  review: { parts, waivers },
  named,
  reviews,
  actions,
}: WaiversCardProps): ReactElement | null {
  const requests = parts.flatMap((part) =>
    part.waivable.map((measure) => {
      const last = waivers.findLast(({ college, edit }) => college === part.college && edit === measure.edit);
      // It goes under the last waiver, or the same measure would look like a second failure.
      return { last, props: { submissionId, part, measure } };
    }),
  );
  if (waivers.length + requests.length === 0) return null;
  return (
    <Card
      id="waivers"
      title="Waivers"
      description="When a quality edit fails on data that is right, the state can waive it up to a ceiling, for the rest of this window."
    >
      <ul aria-live="polite" className="divide-y divide-line *:py-4 *:first:pt-0 *:last:pb-0">
        {waivers.map((waiver) => {
          const again = requests.find(({ last }) => last === waiver);
          const nextStep = again && (
            <div className="space-y-1">
              <p>The {again.props.measure.severity} stands. Correct the data, or ask again with more to go on.</p>
              <WaiverRequestForm {...again.props} actions={actions} summary="Ask again" />
            </div>
          );
          return <WaiverItem key={waiver.id} {...{ rules, waiver, named, reviews, nextStep, actions }} />;
        })}
        {requests.map(
          ({ last, props }) =>
            !last && (
              <WaiverRequest
                key={`${props.part.college} ${props.measure.edit}`}
                {...props}
                {...{ rules, named, actions }}
              />
            ),
        )}
      </ul>
    </Card>
  );
}
