import type { ReactElement } from "react";
import { ReviewWindowHeader } from "@/components/cycle/review/window-header";
import { WaiverItem } from "@/components/cycle/waiver-item";
import { Card, EmptyState } from "@/components/ui";
import { can, openWindow } from "@/lib/access";
import { orNotFound, requireActor } from "@/lib/access/next";
import { listWaivers } from "@/lib/submissions/cycle/list-waivers";
import { describeWindow } from "@/lib/submissions/windows/describe-window";

export const metadata = { title: "Waivers" };

export default async function WaiversPage({
  params,
}: {
  params: Promise<{ windowId: string }>;
}): Promise<ReactElement> {
  const actor = await requireActor("review:read");
  const window = describeWindow(await orNotFound(openWindow(actor, (await params).windowId)));
  const waivers = await listWaivers(actor, window.id);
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
            {group.waivers.map((waiver) => (
              <WaiverItem key={waiver.id} waiver={waiver} named reviews={can(actor, "review:decide")} />
            ))}
          </ul>
        </Card>
      ))}
    </>
  );
}
