import type { ReactElement } from "react";
import { Disclosure, Section } from "@/components/ui";
import type { Finding } from "@/lib/validation/types";
import { FindingAlert } from "./finding-alert";

const SHOWN = 5;

interface LikelyCausesProps {
  findings: readonly Finding[];
  /** Given when there are several colleges. */
  nameOf?(college: string): string;
}

/** Findings about a whole file or the whole set, which often explain many others. */
export function LikelyCauses({ findings, nameOf }: LikelyCausesProps): ReactElement | null {
  const causes = findings
    .filter(({ line, kind, severity }) => line === null && (kind !== "quality" || severity === "error"))
    .map((finding, index) => (
      <FindingAlert key={index} finding={finding} college={finding.college && nameOf?.(finding.college)} />
    ));
  if (causes.length === 0) return null;
  return (
    <Section title="Start here" description="Likely causes, and problems with a whole file or the whole set.">
      {causes.slice(0, SHOWN)}
      {causes.length > SHOWN && (
        <Disclosure summary={`Show ${causes.length - SHOWN} more`}>{causes.slice(SHOWN)}</Disclosure>
      )}
    </Section>
  );
}
