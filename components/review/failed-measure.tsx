import type { ReactElement, ReactNode } from "react";
import { editPath } from "@/components/dictionary/paths";
import { TextLink } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { describeMeasure } from "@/lib/engine/validation/quality";
import type { QualityMeasure } from "@/lib/engine/validation/types";

interface FailedMeasureProps {
  rules: Rulebook;
  measure: QualityMeasure;
  rule: string;
  college?: string;
  tag: ReactNode;
}

export function FailedMeasure({ rules, measure, rule, college, tag }: FailedMeasureProps): ReactElement {
  return (
    <div>
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-1">
        <h3 className="min-w-0 font-semibold">
          {college && `${college}: `}
          {describeMeasure(rules, measure)}
        </h3>
        {tag}
      </div>
      <p className="text-sm text-muted">
        {rule} <TextLink href={editPath(measure.edit)}>{measure.edit}</TextLink>
      </p>
    </div>
  );
}
