import { sendQueuedEmail } from "@/lib/notices/email/send-queued-email";
import { sendReminders } from "@/lib/submissions/windows/send-reminders";
import type { JobData, QueueName } from "./queues";

/** `signal` fires when the worker is stopping. A handler that throws is retried as its queue allows. */
export type Handler<Name extends QueueName> = (data: JobData[Name], signal: AbortSignal) => Promise<unknown>;

export const HANDLERS: { [Name in QueueName]?: Handler<Name> } = {
  email: sendQueuedEmail,
  reminders: sendReminders,
};
