import type { ReactElement } from "react";
import { Tag } from "@/components/ui";

export function TableStatusTag({
  activatedAt,
  replaced,
}: {
  activatedAt: string | null;
  replaced?: boolean;
}): ReactElement {
  if (replaced) return <Tag>Replaced</Tag>;
  return activatedAt ? <Tag tone="success">In effect</Tag> : <Tag tone="info">Preview</Tag>;
}
