import type { ReactElement } from "react";
import { Disclosure, Section } from "@/components/ui";
import type { Finding } from "@/lib/engine/validation/types";
import { FindingAlert } from "./finding-alert";
import type { CountedPath } from "./findings-link";
import { CountedLink } from "./quality-edits";

const SHOWN = 5;

interface LikelyCausesProps {
  findings: readonly Finding[];
  /** Given when there are several colleges. */
  nameOf?(college: string): string;
  countedPath?: CountedPath;
}

/** Findings about a whole file or the whole set, which often explain many others. Those with one fix stand together. */
export function LikelyCauses({ findings, nameOf, countedPath }: LikelyCausesProps): ReactElement | null {
  const causes = findings.filter(
    ({ line, kind, severity }) => line === null && (kind !== "quality" || severity === "error"),
  );
  if (causes.length === 0) return null;
  const keyOf = ({ edit, severity, fix }: Finding): string => `${edit} ${severity} ${fix}`;
  const alerts = [...new Set(causes.map(keyOf))].map((key) => (
    <Cause
      key={key}
      findings={causes.filter((finding) => keyOf(finding) === key)}
      nameOf={nameOf}
      countedPath={countedPath}
    />
  ));
  return (
    <Section title="Start here" description="Likely causes, and problems with a whole file or the whole set.">
      {alerts.slice(0, SHOWN)}
      {alerts.length > SHOWN && (
        <Disclosure summary={`Show ${alerts.length - SHOWN} more`}>{alerts.slice(SHOWN)}</Disclosure>
      )}
    </Section>
  );
}

function Cause({ findings, nameOf, countedPath }: LikelyCausesProps): ReactElement {
  const messages = findings.map(({ file, college, message, edit }, index) => {
    const place = [college && nameOf?.(college), file].filter(Boolean).join(", ");
    return (
      <p key={index} className="font-semibold">
        {place && <span className="font-normal wrap-anywhere">{place}: </span>}
        {message} <CountedLink edit={edit} href={countedPath?.({ edit, college })} />
      </p>
    );
  });
  return (
    <FindingAlert finding={findings[0]}>
      {messages.slice(0, SHOWN)}
      {messages.length > SHOWN && (
        <Disclosure summary={`${messages.length - SHOWN} more like this`}>{messages.slice(SHOWN)}</Disclosure>
      )}
    </FindingAlert>
  );
}
