import type { ReactElement } from "react";
import { Button, Icon, formatBytes } from "@/components/ui";

interface ChosenFilesProps {
  files: readonly File[];
  /** Left out while the files are in use. */
  onRemove?(file: File): void;
}

export function ChosenFiles({ files, onRemove }: ChosenFilesProps): ReactElement | null {
  if (files.length === 0) return null;
  return (
    <ul aria-label="Chosen files" className="divide-y divide-line rounded-lg border border-line bg-surface">
      {files.map((file, index) => (
        <li key={index} className="flex min-h-12 items-center gap-3 py-2 pr-2 pl-4 text-sm">
          <Icon name="file" className="size-5 text-muted" />
          <span className="min-w-0 grow font-medium wrap-anywhere">{file.name}</span>
          <span className="shrink-0 pr-2 text-muted tabular-nums">{formatBytes(file.size)}</span>
          {onRemove && (
            <Button variant="quiet" small aria-label={`Remove ${file.name}`} onClick={() => onRemove(file)}>
              Remove
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}

/** A file chosen again takes the place of the earlier one of its name. */
export function addFiles(chosen: readonly File[], added: readonly File[]): File[] {
  return [...chosen.filter((file) => !added.some(({ name }) => name === file.name)), ...added];
}
