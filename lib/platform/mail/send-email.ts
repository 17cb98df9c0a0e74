import { createTransport } from "nodemailer";
import { PermanentFailure } from "@/lib/platform/queue/permanent-failure";
import { emailSettings } from "./email-settings";

export interface Email {
  /** The same each time this email is tried, so that a mail server can drop a repeat. */
  id: string;
  to: string;
  subject: string;
  paragraphs: readonly string[];
}

/** Sends plain text only, so nothing that a person typed can become markup. */
export async function sendEmail({ id, to, subject, paragraphs }: Email): Promise<void> {
  const settings = emailSettings();
  if (!settings) throw new Error("An email is waiting, but TERMGATE_SMTP_URL is not set for this worker.");
  const transport = createTransport(settings.smtpUrl);
  try {
    await transport.sendMail({
      from: settings.from,
      to: { name: "", address: to },
      subject: subject.replace(/[\s\p{Cc}]+/gu, " "),
      text: `${paragraphs.join("\n\n")}\n`,
      messageId: `<${id}@termgate>`,
      headers: { "Auto-Submitted": "auto-generated" },
    });
  } catch (error) {
    const { code, responseCode = 0, message } = error as Error & { code?: string; responseCode?: number };
    // A refused password is the operator's to put right, and the email can still go once they have.
    if (responseCode >= 500 && code !== "EAUTH") throw new PermanentFailure(message, { cause: error });
    throw error;
  } finally {
    transport.close();
  }
}
