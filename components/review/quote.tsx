import type { ReactElement, ReactNode } from "react";

/** What a person wrote, under who wrote it and when. */
export function Quote({ source, children }: { source: ReactNode; children: string | null }): ReactElement {
  return (
    <div className="max-w-3xl space-y-0.5 border-l-2 border-line pl-3">
      <p className="text-sm text-muted">{source}</p>
      {children && <p className="whitespace-pre-wrap">{children}</p>}
    </div>
  );
}
