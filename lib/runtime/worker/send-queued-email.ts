import type { JobData } from "@/lib/platform/queue";
import { emailNotice } from "@/lib/features/notices/email-notice";
import { emailPasswordLink } from "@/lib/features/people/password-links/email-password-link";

export function sendQueuedEmail(job: JobData["email"]): Promise<void> {
  return "noticeId" in job ? emailNotice(job.noticeId) : emailPasswordLink(job.passwordLinkId);
}
