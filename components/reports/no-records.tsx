import type { ReactElement } from "react";
import { EmptyState } from "@/components/ui";

export function NoRecords({ isPruned }: { isPruned: boolean }): ReactElement {
  return (
    <EmptyState title="There are no figures for this version">
      {isPruned ? "Its records are no longer kept." : "They appear here once the files have been checked."}
    </EmptyState>
  );
}
