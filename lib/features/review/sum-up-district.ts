import { hasOwnPart, type Standing } from "./load-standings";
import type { Status } from "./status";

/** What most needs the district's attention comes first. */
const URGENCY: readonly Status[] = [
  "rejected",
  "returned",
  "incomplete",
  "failed",
  "validating",
  "accepted",
  "not_started",
  "certified",
  "approved",
];

export interface SummedUp {
  standing: Standing;
  /** Whose status decides the next step: the organization's own, or that of one of its colleges. */
  leading: Standing;
}

/** A district is as far along as the least advanced of its colleges that report, whoever sent their files. */
export function sumUpDistrict(own: Standing, colleges: readonly Standing[]): SummedUp {
  const reporting = colleges.filter(({ required, submission }) => required || submission);
  if (reporting.length === 0) return { standing: own, leading: own };
  const isOwnConcern = own.submission ? hasOwnPart(own) || own.status === "validating" : own.required;
  const concerned = isOwnConcern ? [own, ...reporting] : reporting;
  const [leading] = concerned.toSorted((a, b) => URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status));
  const isPartlyIn = leading.status === "not_started" && concerned.some(({ submission }) => submission);
  return {
    standing: { ...own, status: isPartlyIn ? "incomplete" : leading.status, late: concerned.some(({ late }) => late) },
    leading,
  };
}
