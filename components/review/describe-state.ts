import type { Tone } from "@/components/ui";
import type { Verdict } from "@/lib/engine/validation/types";
import type { Review, ReviewPart } from "@/lib/features/review/get-review";
import { STAGE_LABELS, stands, type Stage } from "@/lib/features/review/status";
import { formatDate } from "@/lib/shared/days";

/** The state's reviewers, those who sent the version, or a college whose district did. */
export type Reader = "state" | "sender" | "college";

/** Where a version stands now, which its verdict alone does not say. */
export interface VersionState {
  /** Set once a certification says more than the verdict does. */
  stage?: Stage;
  title?: string;
  tone?: Tone;
  /** The parts whose stage it is. */
  parts: ReviewPart[];
  next: string;
}

const names = new Intl.ListFormat("en-US");

export function describeState(review: Review, verdict: Verdict, reader: Reader): VersionState {
  const current = review.parts.filter(({ replacedBy }) => !replacedBy);
  const considered = current.length > 0 ? current : review.parts;
  const at = (stage?: Stage): ReviewPart[] => considered.filter(({ certified }) => certified?.stage === stage);
  const isUnsigned = current.some(({ certified }) => !certified) && at("returned").length === 0;
  const stage = (["returned", "certified", "approved", "lapsed", "superseded"] as const).find(
    (one) => at(one).length > 0,
  );
  const [{ replacedBy }] = considered;

  if (!stage || isUnsigned) {
    return replacedBy
      ? { tone: "neutral", parts: [], next: `${replacedBy.name} has replaced this one, so nothing is done here.` }
      : { parts: [], next: afterVerdict(review, current, verdict, reader) };
  }
  const parts = at(stage);
  const some = parts.length < review.parts.length ? ` for ${names.format(parts.map(({ name }) => name))}` : "";
  const next = replacedBy
    ? `${replacedBy.name} has been sent since. ${SINCE[stage]}`.trim()
    : afterSigning(stage, parts, reader);
  return { stage, title: STAGE_LABELS[stage] + some, parts, next };
}

const SINCE: Record<Stage, string> = {
  certified: "",
  returned: "",
  lapsed: "The state cannot approve this one, and the newest needs a certification of its own.",
  approved: "This one stands until a newer one is approved.",
  superseded: "A newer version is approved, and stands in its place.",
};

const WHO: Record<Reader, string> = { state: "The college", sender: "You", college: "Your district" };

function afterSigning(stage: Stage, parts: readonly ReviewPart[], reader: Reader): string {
  if (stage === "approved") return "Nothing more is needed for this term.";
  if (stage === "certified") {
    return reader === "state"
      ? "Approve this version, or return it with a comment."
      : "The state is reviewing it. A new upload would void this certification.";
  }
  if (parts.every(({ closedReason }) => closedReason)) return needsExtension(reader);
  const again = parts.every(({ verdict }) => stands(verdict)) ? ", or explain and certify this one again" : "";
  return `${WHO[reader]} can send a corrected version${again}.`;
}

function afterVerdict(review: Review, current: readonly ReviewPart[], verdict: Verdict, reader: Reader): string {
  const { certifiable, certifyObstacle, waivers } = review;
  if (certifiable) {
    const rest = stands(verdict)
      ? "this version"
      : `it for ${names.format(certifiable.names)}, since the rest is replaced,`;
    return `Certify ${rest} to hand it to the state. The due date ${certifiable.late ? "was" : "is"} ${formatDate(certifiable.dueOn)}.`;
  }
  if (current.every(({ closedReason }) => closedReason)) return needsExtension(reader);
  if (stands(verdict)) {
    if (reader === "state") return "The college has yet to certify it, so there is nothing to decide.";
    return (
      certifyObstacle ?? `${reader === "college" ? "Your district" : "A colleague who may certify"} must certify it.`
    );
  }
  if (waivers.some(({ status }) => status === "requested")) {
    return reader === "state"
      ? "Grant or refuse the waiver that the college asks for."
      : "A request for a waiver is with the state. Any other errors still need correcting.";
  }
  const must = reader === "college" ? "You or your district must" : `${WHO[reader]} must`;
  return verdict === "incomplete"
    ? `${must} send what is missing, or declare that there is nothing to report.`
    : `${must} correct the errors and send a new version.`;
}

function needsExtension(reader: Reader): string {
  return `The window is closed, so ${reader === "state" ? "the college needs" : "you need"} an extension to upload or certify.`;
}
