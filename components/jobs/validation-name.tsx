import type { ReactElement } from "react";
import { TextLink } from "@/components/ui";
import type { UnfinishedResult } from "@/lib/features/submissions/validating/list-unfinished-results";

export function ValidationName({ validation }: { validation: UnfinishedResult }): ReactElement {
  return (
    <>
      <TextLink href={`/submissions/${validation.submissionId}`}>
        {validation.sender}, version {validation.version}
      </TextLink>
      <p className="text-sm font-normal text-muted">{validation.window}</p>
    </>
  );
}
