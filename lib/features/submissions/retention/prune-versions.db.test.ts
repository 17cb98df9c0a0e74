import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { storedRecords } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { revalidate } from "@/lib/features/results/revalidate";
import { submitFiles } from "../submit-files";
import { fileOf, submitAndValidate, termFiles } from "../testing/term-files";
import { downloadOriginal } from "../download-original";
import { sweepUploads } from "@/lib/features/uploads/sweep-uploads";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { listRetention } from "./list-retention";
import { pruneVersions } from "./prune-versions";
import { setRetention } from "./set-retention";

const age = (days) =>
  db().$executeRaw`UPDATE "Submission" SET "createdAt" = "createdAt" - make_interval(days => ${days})`;

test("replaced versions give up their rows and files, but never one that is certified, read or being checked", async () => {
  const [staff, actor, { id: windowId }] = [await staffOf("ca-861"), await admin(), await openTestWindow()];
  const [clean, faulty] = [termFiles(), termFiles({ mistakes: "every-record" })];
  const send = (files, more) => submitAndValidate(staff, { windowId, files, ...more });

  const certified = await send(clean);
  await certifySubmission(staff, certified.id, { resultId: certified.resultId, acknowledgeWarnings: true });
  const acceptedOnce = await send(clean);
  const standing = await send(clean);
  const unchecked = await submitFiles(staff, { windowId, files: faulty });
  const rejected = await send(faulty);
  const latest = await send([fileOf(clean, "SX")], { basedOn: rejected.id });

  await age(29);
  expect(await pruneVersions()).toBe(0);
  await setRetention(actor, { state: "WA", keepDays: "1" });
  await setRetention(actor, { state: "CA", keepDays: "30" });
  expect(await pruneVersions()).toBe(0);
  await age(2);
  expect([await pruneVersions(), await pruneVersions()]).toEqual([2, 0]);

  for (const { resultId } of [acceptedOnce, rejected]) {
    expect(await db().sealedBlock.count({ where: { resultId } })).toBe(0);
    expect(await db().resultPart.count({ where: { resultId } })).toBe(1);
  }
  for (const { result } of [certified, standing, latest]) {
    expect(await storedRecords(result.id)).toHaveLength(result.recordCount);
  }

  await db().$executeRaw`UPDATE "Original" SET "createdAt" = now() - interval '31 days'`;
  expect(await sweepUploads()).toBe(0);
  const usesOf = ({ id }) => db().submissionFile.findMany({ where: { submissionId: id }, include: { original: true } });
  for (const version of [certified, standing, unchecked, latest]) {
    for (const { original } of await usesOf(version)) {
      expect(await buffer((await downloadOriginal(staff, version.id, original.id)).chunks)).toHaveLength(original.size);
    }
  }
  expect(await db().original.count({ where: { chunks: { none: {} } } })).toBe(clean.length + 1);
  await expect(downloadOriginal(staff, rejected.id, (await usesOf(rejected))[0].originalId)).rejects.toThrow(
    "retention period",
  );
  await expect(db().$transaction((tx) => revalidate(tx, rejected.id))).rejects.toThrow("retention period");
  expect((await listRetention(actor))[0]).toMatchObject({ state: "CA", keepDays: 30, versions: 6, pruned: 2 });
});

test("the setting is a whole number of days or empty, for the admin's own state", async () => {
  const actor = await admin({ states: ["WA"] });
  for (const keepDays of ["0", "1.5", "soon", " "])
    await expect(setRetention(actor, { state: "WA", keepDays })).rejects.toThrow("whole number");
  await expect(setRetention(actor, { state: "CA", keepDays: "5" })).rejects.toMatchObject({ status: 404 });
  await expect(setRetention(await staffOf("wa-080"), { state: "WA", keepDays: "5" })).rejects.toMatchObject({
    status: 403,
  });
  await setRetention(actor, { state: "WA", keepDays: "" });
  expect(await listRetention(actor)).toMatchObject([{ state: "WA", keepDays: null }]);
});
