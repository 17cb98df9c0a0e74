import { sendQueuedEmail } from "@/lib/notices/email/send-queued-email";
import { countAhead } from "@/lib/reports/counts/count-ahead";
import { sendReminders } from "@/lib/submissions/windows/send-reminders";
import { previewReferenceTable } from "@/lib/submissions/reference/preview-reference-table";
import { runValidation } from "@/lib/submissions/storing/run-validation";
import { cleanUp } from "./clean-up";
import type { JobData, QueueName } from "./queues";

/** `signal` fires when the worker is stopping. A handler that throws is retried as its queue allows. */
export type Handler<Name extends QueueName> = (data: JobData[Name], signal: AbortSignal) => Promise<unknown>;

function validate({ resultId }: { resultId: number }, signal: AbortSignal): Promise<void> {
  return runValidation(resultId, { signal });
}

export const HANDLERS: { [Name in QueueName]: Handler<Name> } = {
  "validate-small": validate,
  "validate-medium": validate,
  "validate-large": validate,
  "preview-reference-table": ({ tableId }) => previewReferenceTable(tableId),
  "clean-up": (_, signal) => cleanUp(signal),
  "count-for-reports": (_, signal) => countAhead(signal),
  email: sendQueuedEmail,
  reminders: sendReminders,
};
