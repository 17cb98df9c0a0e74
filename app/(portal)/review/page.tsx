import type { ReactElement } from "react";
import { ReviewWindowsTable } from "@/components/review/board/windows-table";
import { EmptyState, PageHeader, Section } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";
import { listReviewWindows } from "@/lib/features/review/board/list-review-windows";

export const metadata = { title: "Review" };

export default async function ReviewPage(): Promise<ReactElement> {
  const windows = await listReviewWindows(await requireActor("review:read"));
  const groups = [
    {
      title: "Open windows",
      windows: windows.filter(({ window }) => window.status === "open" && !window.upcoming).reverse(),
    },
    { title: "Opening later", windows: windows.filter(({ window }) => window.upcoming).reverse() },
    { title: "Closed windows", windows: windows.filter(({ window }) => window.status === "closed") },
  ].filter((group) => group.windows.length > 0);

  return (
    <>
      <PageHeader title="Review" description="How far each window has come, and what awaits your decision." />
      {groups.length === 0 && (
        <EmptyState title="No window has been opened yet">An admin opens one for each term.</EmptyState>
      )}
      {groups.map((group) => (
        <Section key={group.title} title={group.title}>
          <ReviewWindowsTable caption={group.title} windows={group.windows} />
        </Section>
      ))}
    </>
  );
}
