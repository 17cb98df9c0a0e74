import type { ReactElement } from "react";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import { WaiverItem } from "@/components/review/waiver-item";
import { submissionPath } from "@/components/submissions/paths";
import { Card, EmptyState, TextLink } from "@/components/ui";
import { can, openWindow } from "@/lib/access";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { listWaivers } from "@/lib/features/review/list-waivers";
import { loadBoard } from "@/lib/features/review/board/load-board";
import { describeWindow } from "@/lib/features/windows/describe-window";
import { answerWaiver, revoke } from "@/app/(portal)/submissions/[id]/actions";

export const metadata = { title: "Waivers" };

export default async function WaiversPage({
  params,
}: {
  params: Promise<{ windowId: string }>;
}): Promise<ReactElement> {
  const actor = await requireActor("review:read");
  const window = describeWindow(await orNotFound(openWindow(actor, (await params).windowId)));
  const rules = await rulesOfWindow(window);
  const [waivers, board] = await Promise.all([listWaivers(actor, window.id), loadBoard(actor, window)]);
  const latest = new Map(board.map(({ organization, submission }) => [organization.code, submission]));
  const groups = [
    { title: "Awaiting a decision", waivers: waivers.filter(({ status }) => status === "requested") },
    { title: "Decided", waivers: waivers.filter(({ status }) => status !== "requested").reverse() },
  ].filter((group) => group.waivers.length > 0);

  return (
    <>
      <ReviewWindowHeader actor={actor} window={window} />
      {groups.length === 0 && (
        <EmptyState title="Nobody has asked for a waiver">
          A college can ask when a quality edit fails on data that is right.
        </EmptyState>
      )}
      {groups.map((group) => (
        <Card key={group.title} title={group.title}>
          <ul className="divide-y divide-line *:py-4 *:first:pt-0 *:last:pb-0">
            {group.waivers.map((waiver) => {
              const submission = latest.get(waiver.college);
              return (
                <WaiverItem
                  rules={rules}
                  key={waiver.id}
                  waiver={waiver}
                  named
                  reviews={can(actor, "review:decide")}
                  actions={{ answerWaiver, revoke }}
                >
                  {submission && (
                    <p className="text-sm">
                      <TextLink href={submissionPath(submission.id)}>
                        Open {waiver.collegeName}’s latest version
                      </TextLink>
                    </p>
                  )}
                </WaiverItem>
              );
            })}
          </ul>
        </Card>
      ))}
    </>
  );
}
