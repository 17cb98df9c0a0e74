"use client";

import { useEffect, useId, useState, type DragEvent, type ReactElement } from "react";
import { Icon, buttonClass, classNames } from "@/components/ui";
import { useHydrated } from "@/components/ui/use-hydrated";
import { readDroppedFiles } from "./read-dropped-files";

interface DropZoneProps {
  onFiles(files: File[]): void;
  disabled?: boolean;
  hint?: string;
}

export function DropZone({
  onFiles,
  disabled,
  hint = "Any file names will do. A ZIP, CSV or XLSX file works too.",
}: DropZoneProps): ReactElement {
  const id = useId();
  const [over, setOver] = useState(false);
  const hydrated = useHydrated();

  useEffect(() => {
    // A browser opens a file that is dropped beside the zone, and so leaves the page.
    const stay = (event: Event): void => event.preventDefault();
    const events = ["dragover", "drop"];
    events.forEach((name) => window.addEventListener(name, stay));
    return () => events.forEach((name) => window.removeEventListener(name, stay));
  }, []);

  async function drop(event: DragEvent): Promise<void> {
    setOver(false);
    if (!disabled) onFiles(await readDroppedFiles(event.dataTransfer));
  }

  return (
    <div
      onDragOver={() => setOver(!disabled)}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
      className={classNames(
        "flex flex-col items-center gap-2 rounded-lg border-2 border-dashed px-4 py-10 text-center",
        over ? "border-brand bg-brand-soft" : "border-edge/60 bg-surface",
      )}
    >
      <Icon name="upload" className="size-8 text-brand" />
      <p className="font-semibold">Drop files or a folder here</p>
      <input
        id={id}
        type="file"
        multiple
        disabled={disabled || !hydrated}
        aria-describedby={`${id}-hint`}
        className="peer sr-only"
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // So that choosing the same file again, once it has been corrected, counts as a change.
          currentTarget.value = "";
        }}
      />
      <label
        htmlFor={id}
        className={buttonClass(
          { variant: "secondary" },
          "cursor-pointer outline-offset-2 outline-ink peer-focus-visible:outline-2 peer-disabled:cursor-default peer-disabled:opacity-60",
        )}
      >
        Choose files
      </label>
      <p id={`${id}-hint`} className="text-sm text-muted">
        {hint}
      </p>
    </div>
  );
}
