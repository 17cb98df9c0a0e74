import { describe, expect, onTestFinished, test, vi } from "vitest";
import { RIGHTS, type Right } from "@/lib/access/rights";
import { storedRecords } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { ACCESS, type Rule } from "./testing/access-table";
import { findEntryPoints } from "./testing/entry-points";
import { knock } from "./testing/knock";
import { buildWorld, PEOPLE, type Caller } from "./testing/world";

const [world, entryPoints] = await Promise.all([buildWorld(), findEntryPoints()]);

const CALLERS: Caller[] = ["signedOut", ...PEOPLE];
const rules = Object.entries(ACCESS).map(([name, rule]): [string, Rule] => [
  name,
  Array.isArray(rule) ? { allow: rule } : rule,
]);
const isRead = (name: string) => /^(page|GET) /.test(name);
const reads = rules.filter(([name]) => isRead(name));
const changes = rules.filter(([name]) => !isRead(name));

const ask = (name: string, rule: Rule, caller: Caller, byToken?: boolean) =>
  knock(world, name, entryPoints.get(name)!, rule, caller, byToken);
const actsOf = (caller: Caller) =>
  db().auditEntry.count({
    where: { actorId: caller === "signedOut" ? null : world.people[caller].id, via: { not: "system" } },
  });

async function checkAccess(name: string, rule: Rule) {
  for (const caller of CALLERS.filter((one) => !rule.allow.includes(one))) {
    const before = await actsOf(caller);
    for (const byToken of name.includes(" /api/v1/") ? [false, true] : [false]) {
      const { status, text } = await ask(name, rule, caller, byToken);
      if (rule.refusal && text.includes(rule.refusal)) continue;
      expect(caller === "signedOut" ? [401] : [403, 404], `${caller}: ${text.slice(0, 200)}`).toContain(status);
    }
    expect(await actsOf(caller), `what ${caller} did`).toBe(before);
  }
  for (const caller of rule.allow) {
    const { status, text } = await ask(name, rule, caller, name.includes(" /api/v1/"));
    // Once let in, a change may still be refused because an earlier caller has made it.
    expect(isRead(name) ? [200] : [200, 201, 204, 302, 400, 409], `${caller}: ${text.slice(0, 200)}`).toContain(status);
  }
}

test("app/testing/access-table.ts has a line for every page, route and server action, and for nothing else", () => {
  expect(Object.keys(ACCESS).sort()).toEqual([...entryPoints.keys()].sort());
});

describe("reading", () => test.each(reads)("%s lets in those it should, and nobody else", checkAccess));

describe("what is shown", () => {
  // The synthetic students of college 862 have ids from 862000001, and names such as "Student 862-0001".
  const FULL_ID = /(?<![\w-])86[12]000\d{3}(?![\w-])|SB86[12]267.{3}86[12]000\d{3}/;
  const OF_862 = /Student 862-|"862"|\b862,|ca-862|\(862\)|S[BX]862267/;
  const ofCalifornia = reads.filter(
    ([, rule]) => !rule.about && rule.allow.includes("college") && !rule.allow.includes("signedOut"),
  );

  test.each(ofCalifornia)("%s shows a college nothing of another in its district's submission", async (name, rule) => {
    const { status, text } = await ask(name, { ...rule, about: "district" }, "college");
    expect([200, 404]).toContain(status);
    expect(text).not.toMatch(OF_862);
    expect(text).not.toMatch(FULL_ID);
    if (name.includes("/originals/")) expect(status).toBe(404);
  });

  test("the district does see both colleges, and full ids in its originals", async () => {
    const asDistrict = async (name: string) => (await ask(name, { allow: [], about: "district" }, "district")).text;
    expect(await asDistrict("GET /api/v1/submissions/[id]/findings")).toMatch(OF_862);
    expect(await asDistrict("page /submissions/[id]/findings")).toMatch(OF_862);
    expect(await asDistrict("GET /api/v1/submissions/[id]/originals/[originalId]")).toMatch(FULL_ID);
  });

  test("a college cannot ask for another's part, or for one of its records", async () => {
    const { resultId } = world.submissions.district;
    const { ordinal } = (await storedRecords(resultId)).find(
      ({ record, college }) => record === "SB" && college === "862",
    );
    const ofSubmission = rules.filter(([name]) =>
      /\/submissions\/\[id](\/(findings.*|records.*|transmittal))?$/.test(name),
    );
    for (const [name] of ofSubmission) {
      const rule: Rule = {
        allow: [],
        about: "district",
        input: name.includes("[ordinal]") ? { ordinal } : { college: "862" },
      };
      expect([(await ask(name, rule, "college")).status, (await ask(name, rule, "otherCollege")).status], name).toEqual(
        [404, 200],
      );
    }
  });

  test.each(reads.filter(([name, { allow }]) => !name.includes("/[") && !allow.includes("signedOut")))(
    "%s lists nothing of college 861 to outsiders",
    async (name, rule) => {
      const { college, district } = world.submissions;
      for (const caller of rule.allow.filter((one) => one.startsWith("wa") || one === "otherDistrict")) {
        const { text } = await ask(name, rule, caller);
        for (const mark of [college.submissionId, district.submissionId, "ca-861", world.people.college.email]) {
          expect(text, caller).not.toContain(mark);
        }
      }
    },
  );
});

describe("full identifiers that leave the portal", () => {
  const EXPORTS: [string, Rule["input"]][] = [
    ["GET /api/v1/submissions/[id]/findings.csv", { ids: "full" }],
    ["GET /api/v1/submissions/[id]/findings.xlsx", { ids: "full" }],
    ["GET /api/v1/submissions/[id]/completed/[file]", { ids: "full", file: "tblStudent.csv" }],
    ["GET /api/v1/submissions/[id]/originals/[originalId]", {}],
    ["POST /api/v1/submissions/[id]/records/[record]/[ordinal]/reveal", { record: "tblStudent" }],
  ];

  test.each(EXPORTS)("%s needs both permissions in Washington, and is audited as a reveal", async (name, input) => {
    const { id } = world.people.waReviewer;
    async function tryWith(canRevealProtected: boolean, canExportConfidential: boolean) {
      await db().user.update({ where: { id }, data: { canRevealProtected, canExportConfidential } });
      const reveals = () => db().auditEntry.count({ where: { actorId: id, action: "reveal.exported" } });
      const before = await reveals();
      const { status } = await ask(name, { allow: [], about: "washington", input }, "waReviewer", true);
      return [status, (await reveals()) - before];
    }
    expect(await tryWith(true, false)).toEqual([403, 0]);
    expect(await tryWith(false, true)).toEqual([403, 0]);
    expect(await tryWith(true, true)).toEqual([200, 1]);
  });
});

describe("a college's rights", () => {
  const ofCollege = rules.filter(([, { allow }]) => allow.includes("college") && !allow.includes("signedOut"));
  const OWN_ACCOUNT = /account|notices|tokens|\/me\//;

  async function holding(rights: readonly Right[]) {
    const give = (given: readonly Right[]) =>
      db().user.update({ where: { id: world.people.college.id }, data: { rights: [...given] } });
    await give(rights);
    onTestFinished(async () => void (await give(RIGHTS)));
  }
  const isRefused = async (name: string, rule: Rule) =>
    (name.startsWith("page") ? [404] : [403]).includes(
      (await ask(name, rule, "college", name.includes("/v1/"))).status,
    );
  const NEEDS: [Right, RegExp][] = [
    ["upload", /\/uploads?\b|^POST \/api\/v1\/submissions$/],
    ["certify", /\/certification$| certify$/],
    ["reveal", /\/reveal$|\/originals\//],
    ["manage", /\/people|\/colleagues/],
  ];

  test.each(NEEDS)("no other right stands in for %s", async (right, pattern) => {
    await holding(RIGHTS.filter((other) => other !== right));
    const needing = ofCollege.filter(([name]) => pattern.test(name));
    expect(needing.length).toBeGreaterThan(1);
    for (const [name, rule] of needing) expect(await isRefused(name, rule), name).toBe(true);
  });

  test("a viewer reads all the rest, and changes nothing but their own account", async () => {
    await holding(["read"]);
    for (const [name, rule] of ofCollege.filter(([one]) => !OWN_ACCOUNT.test(one))) {
      const needsMore = !isRead(name) || NEEDS.some(([, pattern]) => pattern.test(name));
      expect(await isRefused(name, rule), name).toBe(needsMore);
    }
    for (const file of ["findings.csv", "findings.xlsx"]) {
      expect(await isRefused(`GET /api/v1/submissions/[id]/${file}`, { allow: [], input: { ids: "full" } })).toBe(true);
    }
  });
});

test("where an authenticator is required, a password alone opens nothing but its set-up", async () => {
  vi.stubEnv("TERMGATE_REQUIRE_TOTP", "true");
  onTestFinished(vi.unstubAllEnvs);
  const opened = [];
  for (const [name, rule] of rules.filter(([, { allow }]) => allow.length > 0 && !allow.includes("signedOut"))) {
    if ((await ask(name, rule, rule.allow[0])).status !== 401) opened.push(name);
  }
  expect(opened).toEqual([
    "page /sign-in/authenticator",
    "action app/account beginSetUpAction",
    "action app/account confirmSetUpAction",
  ]);
});

describe("changing", () => test.each(changes)("%s lets in those it should, and nobody else", checkAccess));

test("the OpenAPI document describes every route of the API, and what each answers", async () => {
  const name = "GET /api/v1/openapi.json";
  const { paths } = JSON.parse((await ask(name, { allow: [] }, "signedOut")).text);
  const described = Object.entries<object>(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map(
      (method) => `${method.toUpperCase()} /api/v1${path.replaceAll("{", "[").replaceAll("}", "]")}`,
    ),
  );
  expect([name, ...described].sort()).toEqual(
    [...entryPoints.keys()].filter((key) => key.includes(" /api/v1/")).sort(),
  );
  for (const [path, { get }] of Object.entries<{ get?: { responses: object } }>(paths)) {
    if (get) expect(get.responses, path).toHaveProperty("200.content");
  }
  const findings = paths["/submissions/{id}/findings"].get;
  expect(findings.parameters).toContainEqual(
    expect.objectContaining({ name: "severity", in: "query", schema: { type: "string", enum: ["error", "warning"] } }),
  );
  expect(findings.responses[200].content["application/json"].schema.properties.findings.items.required).toContain(
    "line",
  );
});
