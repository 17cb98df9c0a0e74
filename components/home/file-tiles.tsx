import type { ReactElement } from "react";
import { Disclosure, Tag, fold, formatCount, formatNumber } from "@/components/ui";
import type { FileStanding } from "@/lib/features/submissions/list-files-in";

interface FileTilesProps {
  files: readonly FileStanding[];
  /** A version is being read, so a file that is not in yet may be on its way. */
  checking: boolean;
}

const ROOM = 9;

/** Which of a window's files are in. */
export function FileTiles({ files, checking }: FileTilesProps): ReactElement | null {
  const listed = files.filter(({ required, state }) => required || state !== "not sent");
  if (listed.length === 0) return null;
  const { shown, folded } = fold(listed, ROOM, ({ required, rejected }) => required || rejected > 0);
  return (
    <>
      <Tiles files={shown} checking={checking} />
      {folded.length > 0 && (
        <Disclosure summary={`${folded.length} more files, with no rejected record`}>
          <Tiles files={folded} checking={checking} />
        </Disclosure>
      )}
    </>
  );
}

function Tiles({ files, checking }: FileTilesProps): ReactElement {
  return (
    <ul aria-label="Files" className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
      {files.map((file) => (
        <li
          key={file.code}
          className="flex items-center justify-between gap-2 rounded-md border border-line px-3 py-1.5 text-sm"
        >
          <p className="min-w-0">
            <span className="block font-semibold">{file.code}</span>{" "}
            <span className="block text-[0.8125rem] text-muted">{file.name}</span>
          </p>
          <FileTag file={file} checking={checking} />
        </li>
      ))}
    </ul>
  );
}

function FileTag({
  file: { state, read, rejected },
  checking,
}: {
  file: FileStanding;
  checking: boolean;
}): ReactElement {
  if (state === "nothing to report") return <Tag>Nothing to report</Tag>;
  if (state === "not sent") return checking ? <Tag icon="clock">Checking</Tag> : <Tag>Not sent</Tag>;
  return rejected > 0 ? (
    <Tag tone="danger">{formatNumber(rejected)} rejected</Tag>
  ) : (
    <Tag tone="success">{formatCount(read, "record")}</Tag>
  );
}
