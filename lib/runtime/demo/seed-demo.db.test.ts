import { beforeAll, expect, test } from "vitest";
import { generateSample } from "@/app/samples/generate-sample";
import { findActor } from "@/lib/access";
import { passwordMatches } from "@/lib/features/people/passwords";
import { db } from "@/lib/platform/db/client";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { listStaffWindows } from "@/lib/features/review/list-staff-windows";
import type { DemoSignIn } from "./demo-sign-ins";
import { getBoard } from "@/lib/features/review/board/get-board";
import { listFindings } from "@/lib/features/results/queries/list-findings";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { windowSettings } from "@/lib/features/windows";
import { bytesOf } from "@/lib/states/synthetic/file";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import { shippedRules } from "@/lib/states";
import { seedDemo } from "./seed-demo";

let signIns: DemoSignIn[];

beforeAll(async () => {
  signIns = await seedDemo();
}, 180_000);

const actorOf = async (name: string) => (await findActor({ email: `${name}@demo.example` }))!;

test("only the six printed accounts can sign in, each with its own password", async () => {
  const users = await db().user.findMany({ where: { passwordHash: { not: null } } });
  expect(users.map(({ email }) => email).sort()).toEqual(signIns.map(({ email }) => email).sort());
  expect(new Set(signIns.map(({ password }) => password)).size).toBe(6);
  expect(
    await passwordMatches(users.find(({ email }) => email === signIns[0].email)?.passwordHash, signIns[0].password),
  ).toBe(true);
});

test.each([
  ["college", ["260", "267", "269"]],
  ["other-college", ["260", "267", "269"]],
  ["district", ["260", "267", "269"]],
  ["wa-college", ["C672", "C672"]],
])("%s can upload to %j, under the rules of the command line", async (name, terms) => {
  const open = (await listStaffWindows(await actorOf(name))).filter(({ standing }) => !standing.closedReason);
  expect(open.map(({ window }) => window.term).sort()).toEqual(terms);
  for (const { window, standing } of open) {
    const { overrides, tolerance, ageDate } = await windowSettings(window.id, standing.organization.id);
    expect([overrides, tolerance, ageDate]).toEqual([{}, { records: 0, percent: 0 }, undefined]);
    const waived = { windowId: window.id, organizationId: standing.organization.id, status: "granted" };
    expect(await db().waiver.count({ where: waived })).toBe(0);
    expect([standing.status, standing.approvedEarlier]).not.toContain("approved");
  }
  expect(await db().referenceTable.count()).toBe(0);
});

test("the boards show every status that lasts", async () => {
  const reviewer = await actorOf("reviewer");
  const tallyOf = async (term: string) =>
    (await getBoard(reviewer, (await db().window.findFirstOrThrow({ where: { term } })).id)).tally;
  expect(await tallyOf("267")).toMatchObject({
    rejected: 4,
    incomplete: 1,
    accepted: 2,
    certified: 3,
    returned: 1,
    approved: 2,
    waivers: 1,
    late: 0,
  });
  expect(await tallyOf("260")).toMatchObject({ late: 3 });
  expect(await tallyOf("257")).toMatchObject({ all: 4, approved: 4, late: 0 });
});

test.each(["college", "district", "wa-college"])(
  "the demo's history adds no finding to the samples that %s can download, and hides none",
  async (name) => {
    const actor = await actorOf(name);
    const open = (await listStaffWindows(actor)).filter(({ standing }) => !standing.closedReason);
    expect(open.length).toBeGreaterThan(1);
    for (const { window } of open) {
      for (const kind of ["clean", "mistakes"] as const) {
        const sample = generateSample(shippedRules, { ...window, reporter: actor.organization.code, kind });
        const files = sample.map((file) => ({ name: file.name, bytes: bytesOf(file) }));
        const alone = await checkFiles(files.map(({ name, bytes }) => fileOfBytes(name, bytes)));
        const { id, resultId } = await submitFiles(actor, { windowId: window.id, files });
        await runValidation(resultId);
        const { verdict } = await db().result.findUniqueOrThrow({ where: { id: resultId } });
        const { total } = await listFindings(actor, id, {});
        expect([verdict, total], `${window.title}, ${kind}`).toEqual([alone.verdict, alone.findings.length]);
      }
    }
  },
  60_000,
);

test("a database that is not empty is left alone", async () => {
  const before = await db().auditEntry.count();
  expect(await seedDemo()).toEqual([]);
  expect(await db().auditEntry.count()).toBe(before);
});
