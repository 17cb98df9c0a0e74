import { setTimeout as sleep } from "node:timers/promises";
import type { InputFile } from "@/lib/engine/intake/types";
import type { JobProgress } from "@/lib/features/submissions/get-progress";
import type { FindingsPage } from "@/lib/features/results/queries/list-findings";
import { callPortal, type Portal } from "@/lib/features/uploads/call-portal";
import { newRequestKey, sendSubmission } from "@/lib/features/uploads/client";
import { checkFiles } from "@/lib/engine/validation/check-files";
import type { Finding, Report } from "@/lib/engine/validation/types";
import { isAccepted } from "@/lib/engine/validation/verdict";
import { shippedRules } from "@/lib/states";
import { openPaths } from "./open-paths";
import { progressLine, type ProgressLine } from "./progress-line";
import { readSetOptions } from "./read-set-options";
import { findTarget, NoTermFound, warnOfLapse, type SubmitOptions } from "./submit-target";

/** It has no id when nothing was sent. */
type SubmissionReport = Report & { id?: string };

const LONGEST_PAUSE_MS = 2000;
const FINDINGS_PER_REQUEST = 5000;
const MOST_UNSENT_FINDINGS = 200_000;

export async function submitPaths(paths: readonly string[], options: SubmitOptions): Promise<SubmissionReport> {
  if (!/^https?:$/.test(URL.parse(options.url)?.protocol ?? ""))
    throw new Error("--url must start with https:// or http://.");
  if (!/^[!-~]+$/.test(options.token.trim())) throw new Error("--token must be an API token, as it was printed.");
  if (!(Number(options.wait) > 0)) throw new Error("--wait must be a number of minutes.");
  const portal = { url: options.url, token: options.token.trim() };
  const files = await openPaths(paths);
  const line = progressLine();
  try {
    const target = await findTarget(portal, files, options);
    await warnOfLapse(portal, target);
    const { id } = await sendSubmission(
      files,
      { ...target, nothingToReport: options.nothingToReport, requestKey: newRequestKey() },
      {
        ...portal,
        onProgress: ({ sent, total, retrying }) =>
          line.show(retrying ? "Retrying at" : "Sending", total && sent / total),
      },
    );
    return await waitForVerdict(portal, id, Number(options.wait), line)
      .then(() => fetchReport(portal, id))
      .catch((error: Error) => {
        throw new Error(
          `${error.message} The files arrived, so do not send them again: see ${new URL(`/submissions/${id}`, options.url)}`,
        );
      });
  } catch (error) {
    if (!(error instanceof NoTermFound)) throw error;
    return await reportUnsent(files, options, error);
  } finally {
    line.clear();
  }
}

/** Files with no term have no window to go to, but that is their fault, so they get the verdict that `check` gives. */
async function reportUnsent(files: InputFile[], options: SubmitOptions, why: NoTermFound): Promise<Report> {
  const report = await checkFiles(shippedRules, files, await readSetOptions(options), {
    maxFindings: MOST_UNSENT_FINDINGS,
  });
  // Exit 0 must always mean that the portal has the files.
  if (isAccepted(report.verdict)) throw why;
  console.error(`termgate: ${why.message}`);
  return report;
}

async function waitForVerdict(portal: Portal, id: string, minutes: number, line: ProgressLine): Promise<void> {
  const deadline = Date.now() + minutes * 60_000;
  for (let pause = 100; Date.now() < deadline; pause = Math.min(pause * 1.2, LONGEST_PAUSE_MS)) {
    const { state, fraction } = await callPortal<JobProgress>(portal, "GET", `/submissions/${id}/progress`);
    if (state === "done") return;
    if (state === "failed") throw new Error("The portal failed to check the files, and an admin can retry it.");
    line.show(state === "queued" ? "Waiting" : "Checking", fraction);
    await sleep(pause);
  }
  throw new Error("There is no verdict yet.");
}

async function fetchReport(portal: Portal, id: string): Promise<SubmissionReport> {
  type FirstPage = SubmissionReport & { result: number; next: number | null };
  const { next, ...report } = await callPortal<FirstPage>(portal, "GET", `/submissions/${id}`);
  for (let after = next; after !== null;) {
    const query = `result=${report.result}&after=${after}&pageSize=${FINDINGS_PER_REQUEST}`;
    const page = await callPortal<FindingsPage>(portal, "GET", `/submissions/${id}/findings?${query}`);
    report.findings.push(...page.findings);
    report.findingsOmitted = Math.max(0, report.findingsOmitted - page.findings.length);
    after = page.next;
  }
  return { ...report, findings: inOrderOfFiles(report) };
}

/** As `check` lists them. The portal keeps them in the order in which they were found. */
function inOrderOfFiles({ files, findings }: Report): Finding[] {
  const names = files.map(({ name }) => name);
  const place = ({ file, line }: Finding): number => (line === null ? -1 : names.indexOf(file!));
  return findings.toSorted((a, b) => place(a) - place(b) || (a.line ?? 0) - (b.line ?? 0));
}
