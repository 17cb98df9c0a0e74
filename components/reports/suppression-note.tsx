import type { ReactElement } from "react";
import { SMALLEST_SHOWN } from "@/lib/features/reports/suppress";

export function SuppressionNote(): ReactElement {
  return (
    <p className="max-w-3xl text-sm text-muted">
      Groups of fewer than {SMALLEST_SHOWN} are suppressed, and so are larger ones from which they could be worked out.
    </p>
  );
}
