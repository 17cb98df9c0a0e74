import { expect, test } from "vitest";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import { startTerm } from "@/lib/features/review/testing/term";
import { db } from "@/lib/platform/db/client";
import { changesSchema, getChanges } from "./get-changes";

const countFindings = ({ colleges }) =>
  colleges.flatMap(({ groups }) => groups).reduce((sum, { count }) => sum + count, 0);

test("a version is compared with its own sender's last, past its district's", async () => {
  const { college, district, send } = await startTerm();
  const first = await send(college, { mistakes: "typical" });
  expect(await getChanges(college, first.id)).toBeNull();
  await send(district);
  const second = await send(college, { only: ["SB", "SX", "CB", "XB"] });

  const { since, findings, files, records } = changesSchema.parse(await getChanges(college, second.id));
  const [before, after] = await Promise.all([first, second].map(({ id }) => getSummary(college, id)));
  expect(since).toEqual({ id: first.id, version: 1 });
  expect(findings.fixed).toBeGreaterThan(0);
  expect([findings.fixed + findings.remaining, findings.new + findings.remaining]).toEqual(
    [before, after].map(countFindings),
  );
  const changeOf = (code) => files.find(({ name }) => name.endsWith(`${code}.DAT`)).change;
  expect([changeOf("SB"), changeOf("SG")]).toEqual(["changed", "removed"]);
  expect(records).toContainEqual({ code: "SG", before: before.records.SG.read, now: 0 });

  await db().submission.update({ where: { id: first.id }, data: { prunedAt: new Date() } });
  expect(await getChanges(college, second.id)).toMatchObject({ findings: null, records });
});

test("a college learns only of its own part of its district's versions", async () => {
  const { college, district, send } = await startTerm();
  await send(district, { colleges: ["861"] }, { colleges: ["862"], mistakes: "typical" });
  const { id } = await send(district, { colleges: ["861"] }, { colleges: ["862"], students: 80 });
  const { findings, files, records } = await getChanges(college, id);
  expect([findings.fixed, files, records.filter(({ before, now }) => before !== now)]).toEqual([0, [], []]);
  expect((await getChanges(district, id)).records).toContainEqual(expect.objectContaining({ code: "SB", now: 140 }));
});
