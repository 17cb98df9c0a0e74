"use client";

import { type ReactElement, useState } from "react";
import { formatBytes, TextField } from "@/components/ui";
import { useHydrated } from "@/components/ui/use-hydrated";

/** Reads the chosen file in the browser, and sends its text as `source`. */
export function RuleFileField({ mostBytes }: { mostBytes: number }): ReactElement {
  const hydrated = useHydrated();
  const [chosen, setChosen] = useState<{ text?: string; error?: string }>({});

  async function read(file?: File): Promise<void> {
    if (!file) return setChosen({});
    if (file.size > mostBytes) return setChosen({ error: `A rule file may have at most ${formatBytes(mostBytes)}.` });
    try {
      setChosen({ text: new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer()) });
    } catch {
      setChosen({ error: "That file could not be read as text. Save it as UTF-8, and choose it again." });
    }
  }

  return (
    <>
      <TextField
        type="file"
        accept=".yaml,.yml"
        // No such form exists, which keeps the file itself from being sent.
        form="none"
        name="source"
        label="Rule file"
        hint="It takes the place of all earlier changes, so it must hold those that you want to keep."
        disabled={!hydrated}
        error={chosen.error}
        onChange={({ currentTarget }) => read(currentTarget.files?.[0])}
      />
      <input type="hidden" name="source" value={chosen.text ?? ""} />
    </>
  );
}
