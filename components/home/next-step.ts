import { formatCount } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";
import type { StaffWindow } from "@/lib/features/review/list-staff-windows";

export interface NextStep {
  text: string;
  /** Where it is done, and the button's words. */
  at: "upload" | "submission";
  button: string;
  /** The college has something to do. */
  due: boolean;
  /** The college that a district should upload for. */
  uploadFor?: string;
}

interface Rights {
  uploads: boolean;
  certifies: boolean;
}

/** For a district, the step of the college that most needs one. It is named unless the others stand with it. */
export function nextStep({ standing, leading, colleges }: StaffWindow, rights: Rights): NextStep {
  const { organization, status, submission } = leading;
  const isShared = colleges.every(
    (other) =>
      !(other.required || other.submission) || (other.status === status && other.submission?.id === submission?.id),
  );
  const step = stepOf(leading, standing.organization.id, rights);
  const isFinished = status === "certified" || status === "approved";
  if (isShared || isFinished || organization.id === standing.organization.id) return step;
  const sendsAlone = submission ? submission.senderId === organization.id : standing.status !== "not_started";
  return { ...step, text: `${organization.name}: ${step.text}`, uploadFor: sendsAlone ? organization.id : undefined };
}

function stepOf(
  { status, counts, waiversRequested, submission, organization }: Standing,
  readerId: string,
  { uploads, certifies }: Rights,
): NextStep {
  const open = (text: string, button: string, due = true): NextStep => ({ text, at: "submission", button, due });
  switch (status) {
    case "not_started":
      return {
        text: uploads
          ? "Upload the term’s files. The verdict follows in seconds."
          : "A colleague who may upload must send the term’s files.",
        at: "upload",
        button: "Upload files",
        due: true,
      };
    case "validating":
      return open("The files are being checked.", "See progress", false);
    case "failed":
      return open(
        "We could not check the files, through a fault of ours. An admin can run the check again.",
        "Open",
        false,
      );
    case "rejected":
      if (waiversRequested > 0) return open("Your request for a waiver is with the state office.", "See what to fix");
      return open(
        `Fix ${counts?.errors ? formatCount(counts.errors, "error") : "the errors"}, then upload the corrected files.`,
        "See what to fix",
      );
    case "incomplete":
      return {
        text: `A required file is missing. ${uploads ? "Upload it, or declare that you have nothing to report." : "A colleague who may upload must send it."}`,
        at: "upload",
        button: "Upload the rest",
        due: true,
      };
    case "accepted":
      if (submission?.senderId !== organization.id && submission?.senderId !== readerId) {
        return open("Your part is accepted. Your district sent these files, so its staff certify them.", "Open", false);
      }
      if (!certifies) return open("The files are accepted. A colleague who may certify must do so.", "Open");
      return open("The files are accepted. Certify them to hand them to the state.", "Review and certify");
    case "certified":
      return open("The state office is reviewing it. There is nothing more to do for now.", "Open", false);
    case "returned":
      return open("The state office has returned it with a comment.", "Read the comment");
    case "approved":
      return open("The state office has approved it. This term is done.", "Open", false);
  }
}
