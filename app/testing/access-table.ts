/**
 * Who gets in at every page, route and server action. Everyone else must be turned away.
 * An address is about college 861's certified submission, its window, its staff and so on, unless its line says otherwise.
 */
import { createHash } from "node:crypto";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { listTokens } from "@/lib/features/people/tokens/list-tokens";
import { openDraft } from "@/lib/features/rule-drafts/open-draft";
import { shippedVersionOf } from "@/lib/features/rule-sets/store-rule-set";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";
import { PEOPLE, STATE_REPORT, UPLOAD, type Caller, type World } from "./world";

type Values = Record<string, unknown>;

export interface Rule {
  allow: Caller[];
  about?: keyof World["submissions"];
  /** Path parameters, and the query, body or form. Made afresh for each caller. */
  input?: Values | ((world: World) => Values | Promise<Values>);
  headers?: Record<string, string>;
  body?: Uint8Array<ArrayBuffer>;
  /** The refusal for an outsider, where it is a field's error and not "not found". */
  refusal?: string;
}

const PUBLIC: Caller[] = ["signedOut", ...PEOPLE];
const SIGNED_IN = PEOPLE;
const CA_STAFF: Caller[] = ["college", "otherCollege", "district", "otherDistrict"];
const STAFF: Caller[] = [...CA_STAFF, "waCollege"];
const OWNERS: Caller[] = ["college", "district"];
const CA_OFFICE: Caller[] = ["reviewer", "permittedReviewer", "admin"];
const WA_OFFICE: Caller[] = ["waReviewer", "waAdmin"];
const OFFICES = [...CA_OFFICE, ...WA_OFFICE];
const ADMINS: Caller[] = ["admin", "waAdmin"];
const CALIFORNIA = [...CA_STAFF, ...CA_OFFICE];
const READERS = [...OWNERS, ...CA_OFFICE];
const REVEALERS: Caller[] = [...OWNERS, "permittedReviewer"];
const MANAGERS: Caller[] = ["college", "admin"];
const WA_READERS: Caller[] = ["waCollege", ...WA_OFFICE];

const admin = (input?: Rule["input"], refusal?: string): Rule => ({ allow: ["admin"], input, refusal });
const washington = (allow: Caller[], input?: Rule["input"]): Rule => ({ allow, input, about: "washington" });
const NO_ROUTE: Rule = { allow: [], refusal: "no such route" };

const dates = { opensOn: "2026-01-01", dueOn: "2099-01-01" };
const person = { name: "Test staff", email: "colleague@test.example", role: "staff" };
const invitation = (): Rule => ({
  allow: MANAGERS,
  input: () => ({ ...person, email: `${crypto.randomUUID()}@test.example` }),
  refusal: "Choose where they work",
});
const factors = { current: "wrong", code: "000000" };
const cypress = { college: "861" };
const extension = { ...cypress, until: "2099-01-01" };
const explanation = { swing: "total:SB", text: "A new campus." };
const waiver = { edit: "SB09-out-of-state-share", reason: "True." };
const checksum = createHash("sha256").update(UPLOAD.bytes).digest("hex");
const comparison = (world: World) => ({ with: world.earlierId });
const table = ({ ids }: World) => ({ id: ids.tableId });

const draft =
  (more?: Values) =>
  ({ ids }: World) => ({ id: ids.draftId, ...more });
const version = shippedVersionOf("CA");
const source = "name: Changes\nextends: ca";
const newCode = { kind: "add-code", record: "SB", element: "SB06", code: "7", label: "New", from: "277" };
const publication = { revision: 0, revalidate: false };

async function spareDraft({ people }: World) {
  const id = await openDraft(people.admin, { source });
  return { id, draftId: id };
}

/** An upload is its sender's alone, so only the college gets as far as adding this one. */
const stateReport: Rule = {
  allow: ["college"],
  input: async ({ people }) => ({ uploadId: await uploadBytes(people.college, STATE_REPORT) }),
};

async function spareToken({ people }: World) {
  await createToken(people.college, { name: "Spare" });
  const [{ id }] = await listTokens(people.college);
  return { id, tokenId: id };
}

// prettier-ignore
export const ACCESS: Record<string, Caller[] | Rule> = {
  "page /": PUBLIC,
  "page /check": PUBLIC,
  "page /dictionary": PUBLIC,
  "page /dictionary/[record]": PUBLIC,
  "page /dictionary/[record]/[element]": { allow: PUBLIC, input: { element: "SB03" } },
  "page /dictionary/changes": PUBLIC,
  "page /dictionary/coverage": PUBLIC,
  "page /dictionary/edits": PUBLIC,
  "page /dictionary/edits/[id]": { allow: PUBLIC, input: { id: waiver.edit } },
  "page /dictionary/versions/[version]": { allow: PUBLIC, input: { version } },
  "page /invite/[token]": { allow: PUBLIC, input: { token: "spent" } },
  "page /sign-in": PUBLIC,
  "page /sign-in/forgot": PUBLIC,
  "page /sign-in/authenticator": SIGNED_IN,

  "page /home": SIGNED_IN,
  "page /account": SIGNED_IN,
  "page /colleagues": STAFF,
  "page /colleagues/[id]": ["college"],
  "page /colleagues/new": STAFF,
  "page /notices": SIGNED_IN,
  "page /windows/[id]/colleges/[college]": { allow: READERS, input: cypress },
  "page /windows/[id]/upload": { allow: OWNERS, input: { for: "ca-861" } },
  "page /submissions/[id]": READERS,
  "page /submissions/[id]/compare": { allow: READERS, input: comparison },
  "page /submissions/[id]/findings": READERS,
  "page /submissions/[id]/receipt": READERS,
  "page /submissions/[id]/records": READERS,
  "page /submissions/[id]/records/[record]/[ordinal]": READERS,
  "page /submissions/[id]/state-report": READERS,
  "page /submissions/[id]/summary": { allow: WA_READERS, about: "washington" },
  "page /submissions/[id]/versions": READERS,
  "page /submissions/[id]/year-over-year": READERS,
  "page /submissions/[id]/ftes": READERS,
  "page /submissions/[id]/ftes/claims": READERS,
  "page /submissions/[id]/ftes/sections": READERS,
  "page /submissions/[id]/nrs": washington(WA_READERS),
  "page /submissions/[id]/nrs/students": washington(WA_READERS, { list: "one-short" }),
  "page /review/[windowId]/completed": washington(WA_OFFICE),
  "page /review/[windowId]/nrs": washington(WA_OFFICE),
  "page /review/[windowId]/nrs/students": washington(WA_OFFICE, { cell: "4 total B" }),
  "page /reports": SIGNED_IN,
  "page /reports/ftes": CALIFORNIA,
  "page /reports/wabers": WA_READERS,
  "page /review": OFFICES,
  "page /review/[windowId]": CA_OFFICE,
  "page /review/[windowId]/edits": CA_OFFICE,
  "page /review/[windowId]/summary": { allow: WA_OFFICE, about: "washington" },
  "page /review/[windowId]/waivers": CA_OFFICE,

  "page /admin/audit": ADMINS,
  "page /admin/jobs": ADMINS,
  "page /admin/organizations": ADMINS,
  "page /admin/organizations/[id]": admin(),
  "page /admin/organizations/new": ADMINS,
  "page /admin/people": ADMINS,
  "page /admin/people/[id]": admin(),
  "page /admin/people/new": ADMINS,
  "page /admin/reference-tables": ADMINS,
  "page /admin/reference-tables/[id]": admin(table),
  "page /admin/rules": ADMINS,
  "page /admin/rules/drafts/[draftId]": admin(),
  "page /admin/rules/drafts/[draftId]/[kind]": admin({ kind: "add-code" }),
  "page /admin/rules/gaps": ADMINS,
  "page /admin/windows": ADMINS,
  "page /admin/windows/[windowId]": admin(),
  "page /admin/windows/[windowId]/reporters": admin(),
  "page /admin/windows/new": ADMINS,

  "GET /api/auth/[...nextauth]": { allow: PUBLIC, input: { nextauth: ["csrf"] } },
  "GET /api/health": PUBLIC,
  "GET /api/v1/openapi.json": PUBLIC,
  "GET /rule-sets/[file]": { allow: PUBLIC, input: { file: `${version}.yaml` } },
  "GET /samples/[file]": { allow: PUBLIC, input: { file: "ca-term-861-267-clean.zip" } },
  "GET /templates/[file]": { allow: PUBLIC, input: { file: "tblStudent.csv" } },

  "GET /api/[[...path]]": NO_ROUTE,
  "POST /api/[[...path]]": NO_ROUTE,
  "PUT /api/[[...path]]": NO_ROUTE,
  "PATCH /api/[[...path]]": NO_ROUTE,
  "DELETE /api/[[...path]]": NO_ROUTE,

  "GET /api/v1/audit": ADMINS,
  "GET /api/v1/audit/export": ADMINS,
  "GET /api/v1/me": SIGNED_IN,
  "GET /api/v1/notices": SIGNED_IN,
  "GET /api/v1/organizations": SIGNED_IN,
  "GET /api/v1/people": [...STAFF, ...ADMINS],
  "GET /api/v1/people/[id]": MANAGERS,
  "GET /api/v1/reports": SIGNED_IN,
  "GET /api/v1/reports/ftes": { allow: READERS, input: { college: "861" } },
  "GET /api/v1/submissions/[id]/ftes": READERS,
  "GET /api/v1/submissions/[id]/ftes/claims": READERS,
  "GET /api/v1/submissions/[id]/ftes/sections": READERS,
  "GET /api/v1/submissions/[id]/nrs": washington(WA_READERS),
  "GET /api/v1/submissions/[id]/nrs.xlsx": washington(WA_READERS),
  "GET /api/v1/submissions/[id]/nrs/students": washington(WA_READERS, { list: "one-short" }),
  "GET /api/v1/submissions/[id]/nrs/students.csv": washington(WA_READERS, { cell: "4 total B", ids: "full" }),
  "GET /api/v1/windows/[id]/completed/[file]": washington(WA_OFFICE, { file: "all.zip" }),
  "GET /api/v1/windows/[id]/nrs": washington(WA_OFFICE),
  "GET /api/v1/windows/[id]/nrs.xlsx": washington(WA_OFFICE, { figures: "exact" }),
  "GET /api/v1/windows/[id]/nrs/students": washington(WA_OFFICE, { cell: "4 total B" }),
  "PUT /api/v1/windows/[id]/ftes-rate": admin({ dollarsPerFtes: 5300 }),
  "PATCH /api/v1/organizations/[id]/report-settings": { allow: [...OWNERS, "admin"], input: { id: "ca-861", termLengthMultiplier: 16.5 } },
  "GET /api/v1/reports.csv": { allow: READERS, input: { collection: "ca-term", college: "861" } },
  "GET /api/v1/rule-drafts/[id]": admin(draft()),
  "GET /api/v1/rule-drafts/[id]/file": admin(draft()),
  "GET /api/v1/rule-gaps": ADMINS,
  "GET /api/v1/rule-sets": ADMINS,
  "GET /api/v1/rule-sets/[version]": { allow: SIGNED_IN, input: { version } },
  "GET /api/v1/standings": STAFF,
  "GET /api/v1/submissions": SIGNED_IN,
  "GET /api/v1/submissions/[id]": READERS,
  "GET /api/v1/submissions/[id]/changes": READERS,
  "GET /api/v1/submissions/[id]/comments": READERS,
  "GET /api/v1/submissions/[id]/state-report": READERS,
  "GET /api/v1/submissions/[id]/compare": { allow: READERS, input: comparison },
  "GET /api/v1/submissions/[id]/completed/[file]": { allow: WA_READERS, about: "washington", input: { file: "tblStudent.csv" } },
  "GET /api/v1/submissions/[id]/findings": READERS,
  "GET /api/v1/submissions/[id]/findings.csv": READERS,
  "GET /api/v1/submissions/[id]/findings.xlsx": READERS,
  "GET /api/v1/submissions/[id]/originals/[originalId]": REVEALERS,
  "GET /api/v1/submissions/[id]/progress": READERS,
  "GET /api/v1/submissions/[id]/summary": { allow: WA_READERS, about: "washington" },
  "GET /api/v1/windows/[id]/summary": { allow: WA_OFFICE, about: "washington" },
  "GET /api/v1/submissions/[id]/receipt": READERS,
  "GET /api/v1/submissions/[id]/records": READERS,
  "GET /api/v1/submissions/[id]/records.csv": READERS,
  "GET /api/v1/submissions/[id]/records/[record]/[ordinal]": READERS,
  "GET /api/v1/submissions/[id]/review": READERS,
  "GET /api/v1/submissions/[id]/swings": READERS,
  "GET /api/v1/submissions/[id]/transmittal": READERS,
  "GET /api/v1/submissions/[id]/versions": READERS,
  "GET /api/v1/submissions/[id]/year-over-year": READERS,
  "GET /api/v1/tokens": SIGNED_IN,
  "GET /api/v1/uploads/[id]": ["college"],
  "GET /api/v1/windows": SIGNED_IN,
  "GET /api/v1/windows/[id]": CALIFORNIA,
  "GET /api/v1/windows/[id]/board": CA_OFFICE,
  "GET /api/v1/windows/[id]/board/export": CA_OFFICE,
  "GET /api/v1/windows/[id]/colleges/[college]": { allow: READERS, input: cypress },
  "GET /api/v1/windows/[id]/contacts/export": CA_OFFICE,
  "GET /api/v1/windows/[id]/edits": CA_OFFICE,
  "GET /api/v1/windows/[id]/waivers": CALIFORNIA,

  "POST /api/auth/[...nextauth]": { allow: PUBLIC, input: { nextauth: ["callback", "credentials"] } },
  "POST /api/v1/me/authenticator": { allow: SIGNED_IN, input: factors },
  "POST /api/v1/me/authenticator/confirmation": { allow: SIGNED_IN, input: factors },
  "POST /api/v1/me/authenticator/recovery-codes": { allow: SIGNED_IN, input: factors },
  "POST /api/v1/me/authenticator/removal": { allow: SIGNED_IN, input: factors },
  "POST /api/v1/notices/read": SIGNED_IN,
  "POST /api/v1/people": invitation(),
  "PATCH /api/v1/people/[id]": { allow: MANAGERS, input: { preset: "viewer" } },
  "DELETE /api/v1/people/[id]/authenticator": admin(),
  "POST /api/v1/people/[id]/link": MANAGERS,
  "PUT /api/v1/people/[id]/status": { allow: MANAGERS, input: { disabled: true } },
  "POST /api/v1/rule-drafts": admin({ source }, "your own states"),
  "PUT /api/v1/rule-drafts/[id]": admin(draft({ source })),
  "DELETE /api/v1/rule-drafts/[id]": admin(spareDraft),
  "POST /api/v1/rule-drafts/[id]/changes": admin(draft(newCode)),
  "POST /api/v1/rule-drafts/[id]/publication": admin(draft(publication)),
  "POST /api/v1/rule-drafts/[id]/trials": admin(draft()),
  "POST /api/v1/rule-gaps/draft": admin({}, "no gaps"),
  "PUT /api/v1/windows/[id]/rule-set": admin({ version, revalidate: false }),
  "POST /api/v1/submissions/[id]/certification": OWNERS,
  "POST /api/v1/submissions/[id]/comments": { allow: READERS, input: { text: "Hello." } },
  "POST /api/v1/submissions/[id]/state-report": stateReport,
  "POST /api/v1/submissions/[id]/decision": { allow: CA_OFFICE, input: { decision: "approved" } },
  "POST /api/v1/submissions/[id]/records/[record]/[ordinal]/reveal": REVEALERS,
  "POST /api/v1/submissions/[id]/swings": { allow: OWNERS, input: { explanations: [explanation] } },
  "POST /api/v1/submissions/[id]/waivers": { allow: OWNERS, input: waiver },
  "POST /api/v1/submissions/[id]/withdrawal": { allow: CA_OFFICE, input: { college: "861", comment: "Why." } },
  "POST /api/v1/submissions": { allow: OWNERS, input: { requestKey: "1", nothingToReport: ["SG"] } },
  "DELETE /api/v1/tokens/[id]": { allow: ["college", "admin"], input: spareToken },
  "POST /api/v1/uploads": { allow: [...STAFF, ...ADMINS], input: { name: "a.dat", size: 1 } },
  "PUT /api/v1/uploads/[id]/chunks/[position]": { allow: ["college"], input: { position: 0 }, body: UPLOAD.bytes, headers: { "x-checksum-sha256": checksum } },
  "POST /api/v1/uploads/[id]/complete": { allow: ["college"], input: { sha256: checksum } },
  "POST /api/v1/windows/[id]/colleges/[college]/comments": { allow: READERS, input: { ...cypress, text: "Hello." } },
  "POST /api/v1/windows/[id]/colleges/[college]/extension": admin({ ...cypress, decision: "refused", answer: "No." }),
  "POST /api/v1/windows/[id]/colleges/[college]/extension-request": { allow: OWNERS, input: { ...extension, reason: "Why." } },
  "POST /api/v1/windows/[id]/reminders": { allow: CA_OFFICE, input: { colleges: ["861"] } },
  "POST /api/v1/waivers/[id]/decision": { allow: CA_OFFICE, input: { decision: "granted" } },
  "POST /api/v1/waivers/[id]/revocation": { allow: CA_OFFICE, input: { reason: "Why." } },

  "action app/invite/[token] choosePasswordAction": PUBLIC,
  "action app/sign-in/forgot requestResetAction": PUBLIC,
  "action app/account beginSetUpAction": SIGNED_IN,
  "action app/account changeAuthenticatorAction": SIGNED_IN,
  "action app/account confirmSetUpAction": SIGNED_IN,
  "action app/account changePasswordAction": SIGNED_IN,
  "action app/account createTokenAction": { allow: SIGNED_IN, input: { name: "Job" } },
  "action app/account revokeTokenAction": { allow: ["college", "admin"], input: spareToken },
  "action app/account setEmailPreferenceAction": SIGNED_IN,
  "action app/reports saveSetting": { allow: [...OWNERS, "admin"], input: { termLengthMultiplier: 16.5 } },
  "action app/admin/windows saveFtesRate": admin({ dollarsPerFtes: 5300 }),
  "action app/notices markNoticesReadAction": SIGNED_IN,

  "action app/review/[windowId] remind": { allow: CA_OFFICE, input: cypress },
  "action app/windows/[id]/colleges/[college] answerExtension": admin({ ...cypress, decision: "refused", answer: "No." }),
  "action app/windows/[id]/colleges/[college] askForExtension": { allow: OWNERS, input: { ...extension, reason: "Why." } },
  "action app/windows/[id]/colleges/[college] comment": { allow: READERS, input: { ...cypress, text: "Hello." } },
  "action app/submissions/[id] answerWaiver": { allow: CA_OFFICE, input: { decision: "granted" } },
  "action app/submissions/[id] askForWaiver": { allow: OWNERS, input: waiver },
  "action app/submissions/[id] certify": OWNERS,
  "action app/submissions/[id] comment": { allow: READERS, input: { text: "Hello." } },
  "action app/submissions/[id] decide": { allow: CA_OFFICE, input: { decision: "approved", colleges: ["861"] } },
  "action app/submissions/[id] explain": { allow: OWNERS, input: { "swing 861 total:SB": explanation.text } },
  "action app/submissions/[id] revoke": { allow: CA_OFFICE, input: { reason: "Why." } },
  "action app/submissions/[id] withdraw": { allow: CA_OFFICE, input: { college: "861", comment: "Why." } },

  "action app/admin/jobs dismissFailedJob": { allow: ADMINS, input: { queue: "email", id: crypto.randomUUID() } },
  "action app/admin/jobs retryFailedJob": { allow: ADMINS, input: { queue: "email", id: crypto.randomUUID() } },
  "action app/admin/jobs retryValidation": admin(),
  "action app/admin/jobs saveRetention": admin({ state: "CA", keepDays: 400 }),
  "action app/admin/organizations createOrganizationAction": admin({ state: "CA", kind: "college", code: "Z9Z", name: "New" }, "your own states"),
  "action app/admin/organizations updateOrganizationAction": admin({ name: "Renamed", districtId: "ca-860" }),
  "action app/admin/people invitePersonAction": invitation(),
  "action app/admin/people resetAuthenticatorAction": admin(),
  "action app/admin/people resetSignInAction": MANAGERS,
  "action app/admin/people setDisabledAction": { allow: MANAGERS, input: { disabled: true } },
  "action app/admin/people updatePersonAction": { allow: MANAGERS, input: person },
  "action app/admin/reference-tables activateTable": admin(table),
  "action app/admin/reference-tables previewTable": admin(async ({ people }) => ({ code: "TopCodes", uploadId: await uploadBytes(people.admin, UPLOAD) })),
  "action app/admin/reference-tables removeTable": admin(table),
  "action app/admin/rules addChange": admin(newCode),
  "action app/admin/rules changeWindowRules": admin({ version, revalidate: false }),
  "action app/admin/rules discard": admin(spareDraft),
  "action app/admin/rules publish": admin(publication),
  "action app/admin/rules replaceFile": admin({ source }),
  "action app/admin/rules startDraft": admin({ source }, "your own states"),
  "action app/admin/rules takeBack": admin({ kind: "undo", path: "records/SB" }),
  "action app/admin/rules tryDraft": admin(),
  "action app/admin/rules/gaps openAsDraft": admin({}, "no gaps"),
  "action app/submissions/[id]/state-report addReport": stateReport,
  "action app/admin/windows changeEdit": admin({ ...waiver, limit: 30 }),
  "action app/admin/windows changeStatus": admin({ status: "closed" }),
  "action app/admin/windows checkAgain": admin(),
  "action app/admin/windows copyToNextYear": admin(),
  "action app/admin/windows create": admin({ collection: "ca-term", term: "273", ...dates }, "Choose a collection"),
  "action app/admin/windows discardDraft": admin(),
  "action app/admin/windows giveExtension": admin({ extendedTo: "2099-01-01" }),
  "action app/admin/windows removeExtension": admin(),
  "action app/admin/windows restoreEdit": admin(waiver),
  "action app/admin/windows saveReporters": admin(),
  "action app/admin/windows saveSetUp": admin({ ...dates, revision: 0 }),
};
