import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { ClosedWindows } from "@/components/home/closed-windows";
import { WindowCard } from "@/components/home/window-card";
import { startPath } from "@/components/shell/navigation";
import { ButtonLink, EmptyState, PageHeader, Section } from "@/components/ui";
import { can } from "@/lib/access";
import { requireActor } from "@/lib/runtime/http/next";
import { listFilesIn } from "@/lib/features/submissions/list-files-in";
import { listStaffWindows } from "@/lib/features/review/list-staff-windows";
import { UpcomingWindows } from "@/components/home/upcoming-windows";

export const metadata = { title: "Home" };

export default async function HomePage(): Promise<ReactElement> {
  const actor = await requireActor();
  if (!can(actor, "standing:read")) redirect(startPath(actor));
  const entries = await listStaffWindows(actor);
  const open = entries.filter(({ standing }) => !standing.closedReason);
  const upcoming = entries.filter(({ window }) => window.upcoming);
  const files = await Promise.all(
    open.map(({ window, standing }) => listFilesIn(actor, window, standing.submission?.id)),
  );
  return (
    <>
      <PageHeader title={actor.organization?.name} description="What is due, what is in, and what to do next." />
      <Section title="Open windows">
        {open.map((entry, index) => (
          <WindowCard key={entry.window.id} entry={entry} files={files[index]} actor={actor} />
        ))}
        {open.length === 0 && (
          <EmptyState
            title="No window is open"
            action={
              <ButtonLink href="/check" variant="secondary">
                Check files without sending them
              </ButtonLink>
            }
          >
            A window appears here when the state office opens it for a term.
          </EmptyState>
        )}
      </Section>
      <UpcomingWindows entries={upcoming} />
      <ClosedWindows entries={entries.filter((entry) => !open.includes(entry) && !upcoming.includes(entry))} />
    </>
  );
}
