import type { ReactElement } from "react";
import { Card, Tag } from "@/components/ui";
import type { Explanation } from "@/lib/engine/rules/model";

export function Explanations({ explanations }: { explanations: readonly Explanation[] }): ReactElement | null {
  if (explanations.length === 0) return null;
  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      {explanations.map(({ title, summary, items }, position) => (
        <Card key={position} level={3} title={title} description={summary}>
          <ul className="divide-y divide-line text-sm">
            {items.map(({ label, detail, met }, index) => (
              <li key={index} className="flex items-start justify-between gap-4 py-2 first:pt-0 last:pb-0">
                <div className="min-w-0">
                  <p className="font-medium">{label}</p>
                  <p className="text-muted">{detail}</p>
                </div>
                {met !== undefined && (met ? <Tag tone="success">Met</Tag> : <Tag>Not met</Tag>)}
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </div>
  );
}
