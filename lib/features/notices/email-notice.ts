import { settings } from "@/lib/platform/config/settings";
import { db } from "@/lib/platform/db/client";
import { sendEmail } from "@/lib/platform/mail/send-email";

export async function emailNotice(id: string): Promise<void> {
  const notice = await db().notice.findFirst({
    where: { id, emailedAt: null, user: { disabledAt: null } },
    include: { user: true },
  });
  if (!notice) return;
  const { publicUrl } = settings();
  await sendEmail({
    id,
    to: notice.user.email,
    subject: notice.subject,
    paragraphs: [
      notice.body,
      `${publicUrl}${notice.path ?? "/notices"}`,
      `Termgate never puts student data in email. To stop these emails, go to ${publicUrl}/account`,
    ],
  });
  await db().notice.update({ where: { id }, data: { emailedAt: new Date() } });
}
