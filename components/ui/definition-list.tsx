import type { ReactElement, ReactNode } from "react";

export interface Definition {
  label: string;
  value: ReactNode;
}

/** Leaves out an item that has no value. */
export function DefinitionList({ items }: { items: readonly Definition[] }): ReactElement {
  return (
    <dl className="@container divide-y divide-line text-sm">
      {items
        .filter(({ value }) => value != null && value !== false && value !== "")
        .map(({ label, value }) => (
          <div key={label} className="grid gap-x-6 py-2 first:pt-0 last:pb-0 @md:grid-cols-[minmax(8rem,1fr)_3fr]">
            <dt className="text-muted">{label}</dt>
            <dd className="min-w-0">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
