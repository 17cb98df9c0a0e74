import type { ReactElement } from "react";
import { EditLink } from "@/components/submissions/edit-name";
import { storedRecordPath } from "@/components/submissions/paths";
import { Disclosure, formatCount, formatNumber, Tag, TextLink } from "@/components/ui";
import type { Entry } from "@/lib/states/california/reconcile/types";

const KNOCK_ON_SHOWN = 20;

interface EntryProps<Shown> {
  submissionId: string;
  entry: Shown;
}

function Place({ submissionId, entry }: EntryProps<Omit<Entry, "knockOn">>): ReactElement {
  const { record, ordinal, file, line, label, college } = entry;
  const path = record && ordinal ? storedRecordPath(submissionId, { record, ordinal }) : undefined;
  const name =
    label || (line === null ? `All ${record ?? ""} records${college ? ` of ${college}` : ""}` : `${record} record`);
  return (
    <>
      <span className="font-semibold">{path ? <TextLink href={path}>{name}</TextLink> : name}</span>{" "}
      {line !== null && (
        <span className="text-sm text-muted">
          {file}, line {formatNumber(line)}
        </span>
      )}
    </>
  );
}

function EntryItem({ submissionId, entry }: EntryProps<Entry>): ReactElement {
  const { state, elements, values, termgate, knockOn } = entry;
  return (
    <li className="space-y-2 p-4 wrap-anywhere">
      <p>
        <Place submissionId={submissionId} entry={entry} />
      </p>
      <div className="grid gap-x-6 gap-y-2 text-sm md:grid-cols-2">
        {state && (
          <div className="space-y-1">
            <p>
              <span className="font-semibold">The state:</span> {state.description}
              {values.length === 0 && elements.length > 0 && ` (${elements.join(", ")})`}
            </p>
            {values.map(({ element, name, value, meaning }) => (
              <p key={element}>
                {element}, {name}: {value === "" ? <i>blank</i> : <code className="whitespace-pre-wrap">{value}</code>}
                {meaning && ` (${meaning})`}
              </p>
            ))}
          </div>
        )}
        <div className="space-y-1 empty:hidden">
          {termgate.map(({ edit, severity, message, fix }, position) => (
            <div key={position}>
              <p>
                <span className="font-semibold">Termgate:</span> {message}{" "}
                {severity === "warning" && <Tag tone="warning">Only a warning here</Tag>}
              </p>
              <p className="text-muted">
                {fix} <EditLink edit={edit} />
              </p>
            </div>
          ))}
        </div>
      </div>
      {knockOn.length > 0 && (
        <Disclosure summary={`Fixing this also clears ${formatCount(knockOn.length, "knock-on error")}`}>
          <ul className="space-y-2 text-sm">
            {knockOn.slice(0, KNOCK_ON_SHOWN).map((other, position) => (
              <li key={position}>
                <Place submissionId={submissionId} entry={other} />
              </li>
            ))}
            {knockOn.length > KNOCK_ON_SHOWN && <li>And {formatNumber(knockOn.length - KNOCK_ON_SHOWN)} more.</li>}
          </ul>
        </Disclosure>
      )}
    </li>
  );
}

export function EntryList({
  submissionId,
  entries,
}: {
  submissionId: string;
  entries: readonly Entry[];
}): ReactElement {
  return (
    <ul className="divide-y divide-line rounded-lg border border-line bg-surface">
      {entries.map((entry, position) => (
        <EntryItem key={position} submissionId={submissionId} entry={entry} />
      ))}
    </ul>
  );
}
