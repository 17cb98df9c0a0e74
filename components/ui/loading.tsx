import type { ReactElement, ReactNode } from "react";

export function Spinner(): ReactElement {
  return (
    <span
      aria-hidden="true"
      className="inline-block size-4 shrink-0 rounded-full border-2 border-current border-r-transparent motion-safe:animate-spin"
    />
  );
}

/** The fallback of a `Suspense` boundary inside a page. */
export function Loading({ children = "Loading…" }: { children?: ReactNode }): ReactElement {
  return (
    <p
      role="status"
      className="flex items-center justify-center gap-2 rounded-lg border border-line bg-surface p-10 text-muted"
    >
      <Spinner />
      {children}
    </p>
  );
}
