import type { ReactElement } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { TextLink } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";

/** Under a status: the approved version that still stands, and a certification that has lapsed. */
export function EarlierVersions({ standing: { approvedEarlier, lapsed } }: { standing: Standing }): ReactElement {
  return (
    <>
      {approvedEarlier && (
        <p className="py-0.5 text-sm">
          <TextLink href={submissionPath(approvedEarlier.submissionId)}>
            Version {approvedEarlier.version} is approved
          </TextLink>
          , and stands until a newer one is.
        </p>
      )}
      {lapsed && (
        <p className="py-0.5 text-sm">
          The certification of <TextLink href={submissionPath(lapsed.submissionId)}>version {lapsed.version}</TextLink>{" "}
          has lapsed.
        </p>
      )}
    </>
  );
}
