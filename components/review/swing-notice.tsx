import { type ReactElement, Suspense } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { Alert, formatCount, TextLink } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { log } from "@/lib/platform/log";
import { getYearOverYear } from "@/lib/features/review/year-over-year/get-year-over-year";
import { SwingList, swingsOf } from "./swing-list";

interface SwingNoticeProps {
  actor: Actor;
  submissionId: string;
  scope: { result?: string; college?: string };
}

const LISTED = 3;

/** For a submission's overview. The verdict never waits for it, and is shown even if it fails. */
export function SwingNotice(props: SwingNoticeProps): ReactElement {
  return (
    <Suspense>
      <Swings {...props} />
    </Suspense>
  );
}

async function Swings({ actor, submissionId, scope }: SwingNoticeProps): Promise<ReactElement | null> {
  const years = await getYearOverYear(actor, submissionId, scope).catch((error: unknown) =>
    log.error({ err: error, submissionId }, "could not compare a submission with the year before"),
  );
  if (!years) return <Alert title="These files could not be compared with last year’s">Reload to try again.</Alert>;
  const swings = swingsOf(years);
  if (swings.length === 0) return null;
  return (
    <Alert tone="warning" title={`${formatCount(swings.length, "large swing")} since ${years.earlierTerm.name}`}>
      <SwingList swings={swings.slice(0, LISTED)} />
      <p>
        Swings do not change the verdict.{" "}
        <TextLink href={submissionPath(submissionId, "year-over-year", scope)}>Compare the two years</TextLink>
      </p>
    </Alert>
  );
}
