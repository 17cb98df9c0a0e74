/** What each queue's jobs carry. It is stored in clear, so it holds ids and never student data or secrets. */
export interface JobData {
  "validate-small": { resultId: number };
  "validate-medium": { resultId: number };
  "validate-large": { resultId: number };
  "preview-reference-table": { tableId: string };
  "rule-trial": { trialId: string };
  "install-views": Record<string, never>;
  email: { noticeId: string } | { passwordLinkId: string };
  reminders: Record<string, never>;
  "clean-up": Record<string, never>;
  "count-for-reports": Record<string, never>;
}

export type QueueName = keyof JobData;

export interface QueueSettings {
  /** For admins. */
  label: string;
  retryLimit: number;
  /** Seconds before the first retry. Each later one waits about twice as long. */
  retryDelay?: number;
  /** A job that has been active for this long is taken for dead. */
  expireInSeconds: number;
  /** A cron expression, in UTC, on which a job with no data is added. */
  schedule?: string;
}

// A result counts its own attempts, because a killed worker never tells the queue.
const VALIDATION = { retryLimit: 0, expireInSeconds: 3600 };

/** Each worker runs one job of every queue at a time, so no queue can starve another. */
export const QUEUES: Record<QueueName, QueueSettings> = {
  "validate-small": { label: "Small submissions", ...VALIDATION },
  "validate-medium": { label: "Medium submissions", ...VALIDATION },
  "validate-large": { label: "Large submissions", ...VALIDATION },
  "preview-reference-table": { label: "Reference table previews", retryLimit: 2, retryDelay: 2, expireInSeconds: 120 },
  "rule-trial": { label: "Trials of draft rules", retryLimit: 1, retryDelay: 5, expireInSeconds: 1800 },
  "install-views": { label: "Updating the SQL views", retryLimit: 8, retryDelay: 30, expireInSeconds: 600 },
  email: { label: "Email", retryLimit: 10, retryDelay: 30, expireInSeconds: 900 },
  // Hourly through the Pacific working day.
  reminders: {
    label: "Due-date reminders",
    retryLimit: 2,
    retryDelay: 60,
    expireInSeconds: 900,
    schedule: "5 15-23 * * *",
  },
  "clean-up": { label: "Clean-up", retryLimit: 2, retryDelay: 60, expireInSeconds: 1800, schedule: "17 * * * *" },
  "count-for-reports": {
    label: "Reports and SQL views",
    retryLimit: 0,
    expireInSeconds: 3600,
    schedule: "*/5 * * * *",
  },
};

export const QUEUE_NAMES = Object.keys(QUEUES) as QueueName[];

export const VALIDATION_QUEUES = QUEUE_NAMES.filter((name) => name.startsWith("validate-"));

/** Workers listen here, so that a job starts as soon as its transaction commits. */
export const WAKE_CHANNEL = "termgate_jobs";
