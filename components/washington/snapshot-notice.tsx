import type { ReactElement } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { Alert, TextLink } from "@/components/ui";
import type { ProviderSummary } from "@/lib/features/reports/washington/get-provider-summary";

export function SnapshotNotice({ isSnapshot, snapshot }: Omit<ProviderSummary, "summary">): ReactElement {
  if (isSnapshot) {
    return (
      <Alert tone="success" title="This is the quarter’s snapshot">
        <p>The state approved this version. Its figures stand until a newer version is approved.</p>
      </Alert>
    );
  }
  return (
    <Alert title="These figures are not the quarter’s snapshot">
      {snapshot ? (
        <p>
          The snapshot is the approved{" "}
          <TextLink href={submissionPath(snapshot.submissionId, "summary", { result: snapshot.result })}>
            version {snapshot.version}
          </TextLink>
          .
        </p>
      ) : (
        <p>A version becomes the snapshot once it is certified and the state approves it.</p>
      )}
    </Alert>
  );
}
