import type { JobData } from "@/lib/jobs";
import { emailNotice } from "./email-notice";
import { emailPasswordLink } from "./email-password-link";

export function sendQueuedEmail(job: JobData["email"]): Promise<void> {
  return "noticeId" in job ? emailNotice(job.noticeId) : emailPasswordLink(job.passwordLinkId);
}
