import type { ReactElement } from "react";
import { TextLink } from "@/components/ui";
import type { Coverage } from "@/lib/engine/validation/types";

/** Says how far the verdict beside it goes. */
export function CoverageLine({ coverage }: { coverage: Coverage | null }): ReactElement | null {
  if (!coverage) return null;
  return (
    <p className="text-sm">
      {coverage.statement} <TextLink href={coverage.link}>See what is not checked</TextLink>
    </p>
  );
}
