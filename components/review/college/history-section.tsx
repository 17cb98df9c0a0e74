import type { ReactElement } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { Disclosure, fold, formatDateTime, Section, TextLink } from "@/components/ui";
import type { HistoryEvent } from "@/lib/features/review/college/list-history";

const ROOM = 12;

export function HistorySection({ history }: { history: readonly HistoryEvent[] }): ReactElement {
  const { shown, folded } = fold(history, ROOM, () => false);
  return (
    <Section
      title="History"
      description={history.length > 0 ? "Newest first." : "Nothing has happened in this window yet."}
    >
      {shown.length > 0 && <Events events={shown} />}
      {folded.length > 0 && (
        <Disclosure summary={`${folded.length} earlier`}>
          <Events events={folded} />
        </Disclosure>
      )}
    </Section>
  );
}

function Events({ events }: { events: readonly HistoryEvent[] }): ReactElement {
  return (
    <ol className="divide-y divide-line rounded-lg border border-line bg-surface text-sm">
      {events.map(({ at, text, submissionId }, index) => (
        <li key={index} className="grid gap-x-4 px-4 py-2.5 sm:grid-cols-[12rem_minmax(0,1fr)]">
          <time dateTime={at} className="text-muted">
            {formatDateTime(at)}
          </time>
          <p>{submissionId ? <TextLink href={submissionPath(submissionId)}>{text}</TextLink> : text}</p>
        </li>
      ))}
    </ol>
  );
}
