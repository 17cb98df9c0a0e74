import type { ReactElement } from "react";
import { Alert } from "@/components/ui";
import type { CertificationEntry } from "@/lib/features/review/list-certifications";

interface CertificationWarningProps {
  id: string;
  certifications: readonly CertificationEntry[];
  /** The code of the college or district that is sending. */
  sender: string;
}

/** What a new version does to those that are certified or approved. */
export function CertificationWarning({ id, certifications, sender }: CertificationWarningProps): ReactElement {
  const waiting = certifications.filter(({ stage }) => stage === "certified");
  const approved = certifications.filter(({ stage }) => stage === "approved");
  const name = ({ version, college, name }: CertificationEntry): string =>
    college === sender ? `Version ${version}` : `Version ${version} for ${name}`;
  return (
    <div id={id} className="space-y-3 empty:hidden">
      {waiting.length > 0 && (
        <Alert tone="warning" title="Sending these files voids a certification">
          {waiting.map((entry) => (
            <p key={entry.college}>
              {name(entry)} is certified, with receipt {entry.receipt}, and awaits the state’s review.
            </p>
          ))}
          <p>
            {waiting.some(({ college }) => college !== sender)
              ? "The certification lapses for each college that has records in these files."
              : "Its certification lapses as soon as a new version arrives, even one that is rejected."}{" "}
            You must then certify again, and after the due date that is marked late.
          </p>
        </Alert>
      )}
      {approved.length > 0 && (
        <Alert>
          {approved.map((entry) => (
            <p key={entry.college}>
              {name(entry)} is approved, and stands until a newer one is certified and approved.
            </p>
          ))}
        </Alert>
      )}
    </div>
  );
}
