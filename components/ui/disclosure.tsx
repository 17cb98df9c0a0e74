import type { ReactElement, ReactNode } from "react";
import { Icon } from "./icon";

interface DisclosureProps {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}

export function Disclosure({ summary, open, children }: DisclosureProps): ReactElement {
  return (
    <details open={open} className="[&[open]>summary>svg]:rotate-90">
      <summary className="inline-flex list-none items-center gap-1 py-1 font-medium text-brand hover:underline [&::-webkit-details-marker]:hidden">
        <Icon name="right" />
        {summary}
      </summary>
      <div className="mt-3 space-y-4">{children}</div>
    </details>
  );
}
