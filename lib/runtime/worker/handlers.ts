import { emailNotice } from "@/lib/features/notices/email-notice";
import { emailPasswordLink } from "@/lib/features/people/password-links/email-password-link";
import { catchUp } from "@/lib/features/reports/catch-up";
import { tallyAhead } from "@/lib/features/reports/ftes/load-tallies";
import { sendReminders } from "@/lib/features/review/send-reminders";
import { previewReferenceTable } from "@/lib/features/reference-tables/preview-reference-table";
import { installViews } from "@/lib/features/reports/views/install-views";
import { MOST_RECORDS, type ValidationQueue } from "@/lib/features/results/queue-result";
import { runTrial } from "@/lib/features/rule-drafts/trials/run-trial";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { databaseUrl } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { cleanUp } from "./clean-up";
import type { JobData, QueueName } from "@/lib/platform/queue/queues";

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
  "rule-trial": ({ trialId }, signal) => runTrial(trialId, signal),
  "install-views": () => withConnection(databaseUrl(), installViews),
  "clean-up": (_, signal) => cleanUp(signal),
  "count-for-reports": (_, signal) => catchUp(signal).finally(() => tallyAhead(signal)),
  email: (job) => ("noticeId" in job ? emailNotice(job.noticeId) : emailPasswordLink(job.passwordLinkId)),
  reminders: sendReminders,
};
