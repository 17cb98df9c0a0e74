import type { Metadata } from "next";
import type { ReactElement } from "react";
import {
  ActionForm,
  EmptyState,
  formatDateTime,
  PageHeader,
  readQuery,
  SubmitButton,
  Tag,
  TextLink,
  type SearchParams,
} from "@/components/ui";
import { PageLinks } from "@/components/ui/page-links";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { countUnreadNotices, listNotices } from "@/lib/features/notices/list-notices";
import { markNoticesReadAction } from "./actions";

export const metadata: Metadata = { title: "Notices" };

export default async function NoticesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const actor = await requireActor();
  const query = readQuery(await searchParams);
  const until = new Date().toISOString();
  const [{ notices, ...paging }, unread] = await Promise.all([
    orNotFound(listNotices(actor, query)),
    countUnreadNotices(actor),
  ]);

  return (
    <>
      <PageHeader
        title="Notices"
        description="Verdicts, decisions, comments and reminders, newest first."
        actions={
          unread > 0 && (
            <ActionForm action={markNoticesReadAction} hidden={{ until }} className="flex flex-wrap">
              <SubmitButton variant="secondary">Mark all as read</SubmitButton>
            </ActionForm>
          )
        }
      />
      {notices.length === 0 ? (
        <EmptyState title="No notices">
          You will be told here when a verdict is in, a decision is made or a due date is near.
        </EmptyState>
      ) : (
        <>
          <ol className="divide-y divide-line rounded-lg border border-line bg-surface">
            {notices.map((notice) => (
              <li key={notice.id} className="space-y-1 p-4 wrap-anywhere">
                <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                  <h2 className="font-semibold">
                    {notice.path ? <TextLink href={notice.path}>{notice.subject}</TextLink> : notice.subject}
                  </h2>
                  {!notice.read && <Tag tone="info">New</Tag>}
                  <time dateTime={notice.createdAt} className="text-sm text-muted sm:ml-auto">
                    {formatDateTime(notice.createdAt)}
                  </time>
                </div>
                <p className="max-w-3xl whitespace-pre-line">{notice.body}</p>
              </li>
            ))}
          </ol>
          <PageLinks path="/notices" query={query} paging={paging} />
        </>
      )}
    </>
  );
}
