import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import type { LinkedFilter } from "@/components/submissions/findings-link";
import { FindingsTable } from "@/components/submissions/findings-table";
import {
  Alert,
  Button,
  Checkbox,
  EmptyState,
  formatCount,
  formatNumber,
  Icon,
  Loading,
  Section,
} from "@/components/ui";
import { showFindings, useCheck } from "./check-store";
import { LocalFilters } from "./local-filters";
import { saveFile } from "./save-file";
import type { CheckResult, FindingsPage } from "./worker/messages";
import type { Checker } from "./worker/start-checker";

const PAGE_SIZE = 50;
const LIST_ID = "findings";

function goToList(): void {
  const list = document.getElementById(LIST_ID);
  list?.focus({ preventScroll: true });
  list?.scrollIntoView();
}

export function LocalFindingsLink({
  filter,
  className,
  children,
}: {
  filter: LinkedFilter;
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <a
      className={className}
      href={`#${LIST_ID}`}
      onClick={(event) => {
        event.preventDefault();
        showFindings(filter);
        goToList();
      }}
    >
      {children}
    </a>
  );
}

export function LocalFindings({ checker, result }: { checker: Checker; result: CheckResult }): ReactElement {
  const { filter, offset } = useCheck();
  const [page, setPage] = useState<FindingsPage & { offset: number }>();
  const [fullIds, setFullIds] = useState(false);
  const filtered = Object.values(filter).some(Boolean);

  // The worker answers in order, so the last page asked for is the last one set.
  useEffect(() => {
    void checker.list({ filter, offset, limit: PAGE_SIZE, fullIds }).then((listed) => setPage({ ...listed, offset }));
  }, [checker, filter, offset, fullIds]);

  function turnTo(next: number): void {
    showFindings(filter, next);
    goToList();
  }

  const download = (
    <Button
      variant="secondary"
      small
      icon="download"
      onClick={async () =>
        saveFile(`findings${fullIds ? "-full-ids" : ""}.csv`, await checker.csv({ filter, fullIds }))
      }
    >
      {filtered ? "Download these (CSV)" : "Download all (CSV)"}
    </Button>
  );
  return (
    <div id={LIST_ID} tabIndex={-1} className="min-h-screen scroll-mt-4 outline-none">
      <Section title="Findings" actions={download}>
        <LocalFilters summary={result.summary} filter={filter} />
        <Checkbox
          name="fullIds"
          label="Show full ids, here and in the download"
          hint="They may be Social Security numbers. They stay on this computer."
          checked={fullIds}
          onChange={({ currentTarget }) => setFullIds(currentTarget.checked)}
        />
        {result.omitted > 0 && (
          <Alert tone="warning">
            The counts above are exact, but {formatCount(result.omitted, "finding")} did not fit in this list.
          </Alert>
        )}
        {!page && <Loading />}
        {page?.total === 0 && <EmptyState title="No finding matches">Try fewer filters, or fewer words.</EmptyState>}
        {page && page.total > 0 && (
          <FindingsTable findings={page.findings} showCollege={result.summary.colleges.length > 1} />
        )}
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p role="status" className="text-sm text-muted">
            {page &&
              page.total > 0 &&
              `${formatNumber(page.offset + 1)} to ${formatNumber(page.offset + page.findings.length)} of `}
            {page && formatCount(page.total, "finding")}
          </p>
          <div className="flex gap-2">
            {offset > 0 && (
              <Button variant="secondary" small icon="left" onClick={() => turnTo(offset - PAGE_SIZE)}>
                Previous
              </Button>
            )}
            {page && offset + PAGE_SIZE < page.total && (
              <Button variant="secondary" small onClick={() => turnTo(offset + PAGE_SIZE)}>
                Next
                <Icon name="right" />
              </Button>
            )}
          </div>
        </div>
      </Section>
    </div>
  );
}
