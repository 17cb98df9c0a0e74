/** A small database as a release would leave it, and what its people read from it. */
import { createHash } from "node:crypto";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Actor } from "@/lib/access";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { PASSWORD } from "@/lib/features/people/testing/sign-in";
import { getSubmissionReport } from "@/lib/runtime/http/submissions/get-submission-report";
import { projectRoot } from "@/lib/platform/config/project-root";
import { addComment } from "@/lib/features/review/add-comment";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { getReview } from "@/lib/features/review/get-review";
import { getThread } from "@/lib/features/review/get-thread";
import { requestWaiver } from "@/lib/features/review/request-waiver";
import { listRecords } from "@/lib/features/results/queries/list-records";
import { listVersions } from "@/lib/features/submissions/list-versions";
import { revealRecord } from "@/lib/features/results/queries/reveal-record";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { downloadOriginal } from "@/lib/features/submissions/download-original";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf, type SyntheticFile } from "@/lib/states/synthetic/file";
import { generateWashington } from "@/lib/states/washington/synthetic";

/** Each release has a VERSION.zip, which is a backup, and a VERSION.json of what was read from it. */
export const RELEASES = path.join(projectRoot(), "lib/runtime/backup/testing/releases");

const SMALL = { students: 30, seed: 1 };

async function send(sender: Actor, windowId: string, set: SyntheticFile[]) {
  const files = set.map((file) => ({ name: file.name, bytes: bytesOf(file) }));
  const { id, resultId } = await submitFiles(sender, { windowId, files });
  await runValidation(resultId);
  return id;
}

/** Fills an empty database. Gives a reviewer who may read everything, and the ids of the submissions. */
export async function fillRelease() {
  const reader = await reviewer({ password: PASSWORD, canRevealProtected: true, canExportConfidential: true });
  const [college, district, washington] = [await staffOf("ca-861"), await staffOf("ca-020"), await staffOf("wa-080")];
  const term = await openTestWindow();
  const quarter = await openTestWindow({ collection: "wa-wabers", term: "C672" });

  const rejected = await send(
    college,
    term.id,
    generateSet({ ...SMALL, colleges: ["861"], term: term.term, mistakes: "typical", outOfStateShare: 0.4 }),
  );
  await requestWaiver(college, rejected, { edit: "SB09-out-of-state-share", reason: "We are on the border." });
  await addComment(reader, rejected, { text: "Correct the other errors first." });

  const certified = await send(
    district,
    term.id,
    generateSet({ ...SMALL, colleges: ["021", "022"], term: term.term, mistakes: "none" }),
  );
  await certifySubmission(district, certified, { acknowledgeWarnings: true });
  await decideSubmission(reader, certified, { decision: "approved", colleges: ["021"] });

  const wabers = await send(
    washington,
    quarter.id,
    generateWashington({ ...SMALL, collection: "wa-wabers", reporter: "080", term: quarter.term, mistakes: "typical" }),
  );
  return { reader, ids: [rejected, certified, wabers] };
}

/** Facts that no later release may change. Wording that comes from the dictionary is left out, since it may. */
export async function readSubmission(reader: Actor, id: string) {
  const { verdict, collection, records, findings } = await getSubmissionReport(reader, id, {});
  const { parts, waivers } = await getReview(reader, id);
  const [first] = (await listRecords(reader, id, { status: "accepted" })).records;
  const revealed = await revealRecord(reader, id, first);
  const originals: Record<string, string> = {};
  for (const original of (await listVersions(reader, id)).find((version) => version.id === id)!.originals) {
    const { name, chunks } = await downloadOriginal(reader, id, original.id);
    originals[name] = createHash("sha256")
      .update(await buffer(chunks))
      .digest("hex");
  }
  return {
    id,
    collection,
    verdict,
    records,
    findings: findings.map(({ edit, file, line, label, message }) => `${file}:${line} ${edit} (${label}) ${message}`),
    parts: parts.map(({ college, certified }) => [college, certified?.receipt ?? null, certified?.decision ?? null]),
    typed: [...waivers.map(({ reason }) => reason), ...(await getThread(reader, id)).comments.map(({ text }) => text)],
    firstRecord: { label: first.label, text: revealed.text },
    originals,
  };
}
