"use client";

import { useRef, useState, type ReactElement } from "react";
import { Button } from "./button";

export function CopyBox({ value }: { value: string }): ReactElement {
  const text = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Browsers withhold the clipboard from pages that are not served over TLS.
      if (text.current) getSelection()?.selectAllChildren(text.current);
    }
  }

  return (
    <div className="flex items-center gap-3 rounded-md border border-line bg-surface p-2 pl-3">
      <code ref={text} className="min-w-0 grow break-all select-all">
        {value}
      </code>
      <Button variant="secondary" small onClick={copy}>
        {copied === value ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
