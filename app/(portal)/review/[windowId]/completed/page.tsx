import type { ReactElement } from "react";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import { Card, EmptyState, formatCount, withQuery } from "@/components/ui";
import { CompletedDownloads } from "@/components/washington/completed-downloads";
import { openApproved } from "@/lib/features/reports/washington/download-state-tables";
import { describeWindow } from "@/lib/features/windows/describe-window";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";

export const metadata = { title: "Completed tables" };

export default async function CompletedPage(props: { params: Promise<{ windowId: string }> }): Promise<ReactElement> {
  const actor = await requireActor("report:statewide");
  const { window, shares } = await orNotFound(openApproved(actor, (await props.params).windowId));
  return (
    <>
      <ReviewWindowHeader actor={actor} window={describeWindow(window)} />
      {shares.length > 0 ? (
        <Card
          title={`The completed tables of ${formatCount(shares.length, "approved college")}`}
          description="One set, with the rows as they were sent and derived columns filled in. A rejected row keeps the value that failed."
        >
          <CompletedDownloads
            actor={actor}
            isOneTable={window.collection === "wa-student"}
            pathOf={(file, ids) => withQuery(`/api/v1/windows/${window.id}/completed/${file}`, { ids })}
          />
          <p className="text-sm text-muted">
            {shares.map(({ name, version }) => `${name}, version ${version}`).join("; ")}.
          </p>
        </Card>
      ) : (
        <EmptyState title="No college has been approved yet">
          The approved colleges’ tables can be downloaded here as one set.
        </EmptyState>
      )}
    </>
  );
}
