import type { Actor } from "@/lib/access";
import { RIGHTS } from "@/lib/access/rights";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { cookieOf } from "@/lib/features/people/testing/sign-in";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { db } from "@/lib/platform/db/client";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { requestWaiver } from "@/lib/features/review/request-waiver";
import { addReferenceTable } from "@/lib/features/reference-tables/add-reference-table";
import { openDraft } from "@/lib/features/rule-drafts/open-draft";
import { addStateReport } from "@/lib/features/state-reports/add-state-report";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf, type SyntheticFile } from "@/lib/states/synthetic/file";
import { generateWashington } from "@/lib/states/washington/synthetic";

const PERMITTED = { canRevealProtected: true, canExportConfidential: true };

/** Staff, and those of the wrong state, have every permission, so that only their scope can be what stops them. */
const CAST = {
  college: () => staffOf("ca-861", { rights: RIGHTS }),
  otherCollege: () => staffOf("ca-862", { rights: RIGHTS }),
  district: () => staffOf("ca-860", { rights: RIGHTS }),
  otherDistrict: () => staffOf("ca-110", { rights: RIGHTS }),
  reviewer: () => reviewer({ states: ["CA"] }),
  permittedReviewer: () => reviewer({ states: ["CA"], ...PERMITTED }),
  admin: () => admin({ states: ["CA"] }),
  waCollege: () => staffOf("wa-080", { rights: RIGHTS }),
  waReviewer: () => reviewer({ states: ["WA"], ...PERMITTED }),
  waAdmin: () => admin({ states: ["WA"], ...PERMITTED }),
};

export type Person = keyof typeof CAST;
export type Caller = Person | "signedOut";
export const PEOPLE = Object.keys(CAST) as Person[];

export const UPLOAD = { name: "TOP.csv", bytes: new TextEncoder().encode("code,title\n010100,Agriculture\n") };

export const STATE_REPORT = {
  name: "errors.csv",
  bytes: new TextEncoder().encode(
    "College Id,File Type,Record Number,Data Element,Error Description\n861,SB,1,SB06,NEW\n",
  ),
};

async function send(actor: Actor, windowId: string, set: SyntheticFile[]) {
  const files = set.map((file) => ({ name: file.name, bytes: bytesOf(file) }));
  const { id, resultId } = await submitFiles(actor, { windowId, files });
  await runValidation(resultId);
  const { originalId } = await db().submissionFile.findFirstOrThrow({ where: { submissionId: id } });
  return { submissionId: id, windowId, resultId, originalId };
}

function california(colleges: string[], more = {}) {
  return generateSet({ colleges, term: "267", students: 60, seed: 1, mistakes: "none", ...more });
}

/** People of every role, and things that belong to college 861, to its district 860, and to Washington's college 080. */
export async function buildWorld() {
  const people = {} as Record<Person, Actor & { cookie: string; token: string }>;
  for (const name of PEOPLE) {
    const actor = await CAST[name]();
    people[name] = { ...actor, cookie: await cookieOf(actor), token: await createToken(actor, { name }) };
  }
  const { id: windowId } = await openTestWindow();
  const { id: waWindowId } = await openTestWindow({ collection: "wa-wabers", term: "C672" });

  const earlier = await send(people.college, windowId, california(["861"], { outOfStateShare: 0.3 }));
  const waiver = await requestWaiver(people.college, earlier.submissionId, {
    edit: "SB09-out-of-state-share",
    reason: "True.",
  });
  const district = await send(people.district, windowId, california(["861", "862"], { mistakes: "typical" }));
  const college = await send(people.college, windowId, california(["861"]));
  await certifySubmission(people.college, college.submissionId, { acknowledgeWarnings: true });
  await addStateReport(people.college, college.submissionId, {
    uploadId: await uploadBytes(people.college, STATE_REPORT),
  });
  const wabers = generateWashington({
    collection: "wa-wabers",
    reporter: "080",
    term: "C672",
    students: 20,
    seed: 1,
    mistakes: "none",
  });

  const washington = await send(people.waCollege, waWindowId, wabers);
  await certifySubmission(people.waCollege, washington.submissionId, { acknowledgeWarnings: true });
  await decideSubmission(people.waReviewer, washington.submissionId, { decision: "approved" });

  const tableUpload = await uploadBytes(people.admin, UPLOAD);
  return {
    people,
    submissions: { college, district, washington },
    earlierId: earlier.submissionId,
    ids: {
      organizationId: "ca-861",
      personId: (await staffOf("ca-861", { email: "colleague@test.example" })).id,
      waiverId: waiver.id,
      uploadId: await uploadBytes(people.college, UPLOAD),
      draftId: await openDraft(people.admin, { name: "Changes" }),
      tableId: await addReferenceTable(people.admin, { code: "TopCodes", uploadId: tableUpload }),
    },
  };
}

export type World = Awaited<ReturnType<typeof buildWorld>>;
