import { findLinkById } from "./find-link";
import { LINK_LIFETIMES } from "./issue-link";
import { passwordLinkUrl } from "./link-token";
import { sendEmail } from "@/lib/platform/mail/send-email";

const WORDING = {
  invitation: {
    subject: "Your invitation to Termgate",
    opening: "You have been invited to Termgate, the portal for state reporting files. Open this link to begin:",
  },
  reset: {
    subject: "Choose a new Termgate password",
    opening: "You or an admin asked to reset your Termgate password. Open this link to choose a new one:",
  },
};

export async function emailPasswordLink(id: string): Promise<void> {
  const link = await findLinkById(id);
  if (!link) return;
  const { subject, opening } = WORDING[link.purpose];
  await sendEmail({
    id,
    to: link.user.email,
    subject,
    paragraphs: [
      opening,
      passwordLinkUrl(id),
      `It works once, for ${LINK_LIFETIMES[link.purpose].words}. If you did not expect it, tell your state's Termgate admin.`,
    ],
  });
}
