import { formatCount } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";

export interface NextStep {
  text: string;
  /** Where it is done, and the button's words. */
  at: "upload" | "submission";
  button: string;
  /** The college has something to do. */
  due: boolean;
}

export function nextStep({ status, counts, waiversRequested, submission, organization }: Standing): NextStep {
  const open = (text: string, button: string, due = true): NextStep => ({ text, at: "submission", button, due });
  switch (status) {
    case "not_started":
      return {
        text: "Upload the term’s files. The verdict follows in seconds.",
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
        text: "A required file is missing. Upload it, or declare that you have nothing to report.",
        at: "upload",
        button: "Upload the rest",
        due: true,
      };
    case "accepted":
      if (submission?.senderId !== organization.id) {
        return open("Your part is accepted. Your district sent these files, so its staff certify them.", "Open", false);
      }
      return open("The files are accepted. Certify them to hand them to the state.", "Review and certify");
    case "certified":
      return open("The state office is reviewing it. There is nothing more to do for now.", "Open", false);
    case "returned":
      return open("The state office has returned it with a comment.", "Read the comment");
    case "approved":
      return open("The state office has approved it. This term is done.", "Open", false);
  }
}
