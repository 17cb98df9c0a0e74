import type { ReactElement } from "react";
import { formatDate, Tag } from "@/components/ui";
import type { WindowView } from "@/lib/features/windows/describe-window";

export function WindowTag({ window }: { window: WindowView }): ReactElement {
  if (window.status === "draft") return <Tag icon="file">Draft</Tag>;
  if (window.status === "closed") return <Tag icon="lock">Closed</Tag>;
  if (window.upcoming) {
    return (
      <Tag tone="info" icon="clock">
        Opens {formatDate(window.opensOn)}
      </Tag>
    );
  }
  return <Tag tone="success">Open</Tag>;
}
