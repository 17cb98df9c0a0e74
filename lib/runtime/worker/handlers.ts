import { sendQueuedEmail } from "@/lib/notices/email/send-queued-email";
import { countAhead } from "@/lib/reports/counts/count-ahead";
import { sendReminders } from "@/lib/submissions/windows/send-reminders";
import { previewReferenceTable } from "@/lib/submissions/reference/preview-reference-table";
import { MOST_RECORDS, type ValidationQueue } from "@/lib/submissions/storing/queue-result";
import { runValidation } from "@/lib/submissions/storing/run-validation";
import { cleanUp } from "./clean-up";
import type { JobData, QueueName } from "./queues";

/** `signal` fires when the worker is stopping. A handler that throws is retried as its queue allows. */
export type Handler<Name extends QueueName> = (data: JobData[Name], signal: AbortSignal) => Promise<unknown>;

function validate(maxRecords?: number): Handler<ValidationQueue> {
  return ({ resultId }, signal) => runValidation(resultId, { signal, maxRecords });
}

export const HANDLERS: { [Name in QueueName]: Handler<Name> } = {
  "validate-small": validate(MOST_RECORDS["validate-small"]),
  "validate-medium": validate(MOST_RECORDS["validate-medium"]),
  "validate-large": validate(),
  "preview-reference-table": ({ tableId }) => previewReferenceTable(tableId),
  "clean-up": (_, signal) => cleanUp(signal),
  "count-for-reports": (_, signal) => countAhead(signal),
  email: sendQueuedEmail,
  reminders: sendReminders,
};
