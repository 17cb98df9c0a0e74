import { Suspense, type ReactElement } from "react";
import { Alert, Card, DefinitionList, formatCount, formatNumber, Loading, TextLink } from "@/components/ui";
import type { Actor } from "@/lib/access";
import type { Rulebook } from "@/lib/engine/rules/model";
import { getChanges, type Changes } from "@/lib/features/submissions/get-changes";
import { log } from "@/lib/platform/log";
import { describeRecordCode } from "./describe-record-code";
import { submissionPath } from "./paths";

interface WhatChangedProps {
  actor: Actor;
  rules: Rulebook;
  id: string;
}

const FILE_CHANGES = { changed: "Changed", added: "Added", removed: "Removed" };

/** The verdict never waits for it, since a million findings take seconds to match. */
export function WhatChanged(props: WhatChangedProps): ReactElement {
  return (
    <Suspense fallback={<Loading>Comparing with the last version…</Loading>}>
      <Compared {...props} />
    </Suspense>
  );
}

async function Compared({ actor, rules, id }: WhatChangedProps): Promise<ReactElement | null> {
  const changes = await getChanges(actor, id).catch((error: unknown) =>
    log.error({ err: error, submissionId: id }, "could not compare a version with the last"),
  );
  if (changes === null) return null;
  if (!changes) return <Alert title="This version could not be compared with the last">Reload to try again.</Alert>;
  const moved = changes.records.filter(({ before, now }) => before !== now);
  const counts = moved.map(({ code, before, now }) => (
    <p key={code}>
      {describeRecordCode(rules, code)} ({code}): from {formatNumber(before)} to <strong>{formatNumber(now)}</strong>
    </p>
  ));
  return (
    <Card compact title={`Since version ${changes.since.version}`}>
      <DefinitionList
        items={[
          { label: "Findings", value: <Findings id={id} changes={changes} /> },
          { label: "Files", value: changes.files.length > 0 && <Files files={changes.files} /> },
          { label: "Records", value: moved.length > 0 ? counts : "As many of each type as before." },
        ]}
      />
    </Card>
  );
}

function Findings({ id, changes: { since, findings } }: { id: string; changes: Changes }): ReactElement {
  if (!findings) return <>They are no longer kept, so they cannot be compared.</>;
  if (findings.fixed + findings.new + findings.remaining === 0) return <>None in either version.</>;
  return (
    <p className="flex flex-wrap gap-x-5 font-semibold">
      {(["fixed", "new", "remaining"] as const).map((show) => (
        <span key={show} className="min-h-6">
          {findings[show] === 0 ? (
            `0 ${show}`
          ) : (
            <TextLink href={submissionPath(id, "compare", { with: since.id, show })}>
              {formatNumber(findings[show])} {show}
            </TextLink>
          )}
        </span>
      ))}
      {findings.truncated && <span className="font-normal">Only the findings that are stored were compared.</span>}
    </p>
  );
}

function Files({ files }: Pick<Changes, "files">): ReactElement {
  const named = (wanted: string): string[] => files.filter(({ change }) => change === wanted).map(({ name }) => name);
  const unchanged = named("unchanged").length;
  return (
    <div className="wrap-anywhere">
      {Object.entries(FILE_CHANGES).map(
        ([change, label]) =>
          named(change).length > 0 && (
            <p key={change}>
              <strong>{label}:</strong> {named(change).join(", ")}
            </p>
          ),
      )}
      {unchanged > 0 && <p>{formatCount(unchanged, "file")} unchanged.</p>}
    </div>
  );
}
