import { expect, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "./client";

test.each([
  ["UTC", "ca-861"],
  ["America/Los_Angeles", "ca-862"],
])("a relation that is read by a join has the values that it has alone, in %s", async (zone, organizationId) => {
  const windowId = ((await db().window.findFirst()) ?? (await openTestWindow())).id;
  const submitterId = (await staffOf(organizationId)).id;
  const own = {
    number: 1,
    progress: 0.1 + 0.2,
    reasons: ['a "b", {c}', ""],
    settings: { text: "é\\", when: "2026-01-01T00:00:00Z", none: null },
    sealedFiles: Uint8Array.from({ length: 256 }, (_, byte) => byte),
    finishedAt: new Date("2026-07-01T01:02:03.456Z"),
  };
  const { id } = await db().submission.create({
    data: { windowId, organizationId, submitterId, version: 1, requestKey: zone, results: { create: own } },
  });
  const joined = await db().$transaction(async (tx) => {
    await tx.$queryRaw`SELECT set_config('TimeZone', ${zone}, true)`;
    return tx.submission.findUniqueOrThrow({ where: { id }, include: { window: true, results: true } });
  });
  expect(joined.window).toEqual(await db().window.findUniqueOrThrow({ where: { id: windowId } }));
  expect(joined.results).toEqual(await db().result.findMany({ where: { submissionId: id } }));
  expect(joined.results).toMatchObject([own]);
});
