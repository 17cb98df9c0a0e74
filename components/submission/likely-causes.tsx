import type { ReactElement } from "react";
import { Disclosure, Section } from "@/components/ui";
import type { Finding } from "@/lib/validation/types";
import { FindingAlert } from "./finding-alert";

const SHOWN = 5;

/** Findings about a whole file or the whole set, which often explain many others. */
export function LikelyCauses({ findings }: { findings: readonly Finding[] }): ReactElement | null {
  const causes = findings
    .filter(({ line, kind }) => line === null && kind !== "quality")
    .map((finding, index) => <FindingAlert key={index} finding={finding} />);
  if (causes.length === 0) return null;
  return (
    <Section title="Start here" description="Likely causes, and problems with whole files.">
      {causes.slice(0, SHOWN)}
      {causes.length > SHOWN && (
        <Disclosure summary={`Show ${causes.length - SHOWN} more`}>{causes.slice(SHOWN)}</Disclosure>
      )}
    </Section>
  );
}
