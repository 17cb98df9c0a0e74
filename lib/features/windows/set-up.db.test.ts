import { describe, expect, test } from "vitest";
import { admin as makeAdmin, reviewer as makeReviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { getReview } from "@/lib/features/review/get-review";
import { auditOf, noticesOf, OUT_OF_STATE, startTerm } from "@/lib/features/review/testing/term";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { copyWindow } from "./copy-window";
import { createWindow } from "./create-window";
import { deleteDraft } from "./delete-draft";
import { getWindowSetUp } from "@/lib/features/review/get-window-set-up";
import { listStaffWindows } from "@/lib/features/review/list-staff-windows";
import { removeOverride } from "./remove-override";
import { revalidateWindow } from "@/lib/features/review/revalidate-window";
import { setExtension } from "./set-extension";
import { setOverride } from "./set-override";
import { setRequiredReporters } from "./set-required-reporters";
import { setWindowStatus } from "./set-window-status";
import { updateWindow } from "./update-window";
import { windowSettings } from "./window-settings";

const spring = { collection: "ca-term", term: "243", opensOn: "2024-02-29", dueOn: "2024-06-30" };

describe("creating a window", () => {
  test.each([
    [{ collection: "ca-other" }, "collection"],
    [{ term: "24" }, "term"],
    [{ term: "240" }, "term"],
    [{ dueOn: "2024-02-28" }, "dueOn"],
    [{ opensOn: "2023-02-29" }, "opensOn"],
    [{ requiredFiles: ["SN"] }, "requiredFiles"],
    [{ toleranceRecords: "1.5" }, "toleranceRecords"],
    [{ tolerancePercent: "101" }, "tolerancePercent"],
  ])("refuses %j", async (change, field) => {
    await expect(createWindow(await makeAdmin(), { ...spring, ...change })).rejects.toMatchObject({
      fields: { [field]: expect.any(String) },
    });
  });

  test("is for an admin of its state", async () => {
    await expect(createWindow(await makeReviewer(), spring)).rejects.toMatchObject({ status: 403 });
    await expect(createWindow(await makeAdmin({ states: ["WA"] }), spring)).rejects.toMatchObject({ status: 400 });
  });

  test("makes one draft for a term, which staff learn of when it opens", async () => {
    const [admin, staff] = [await makeAdmin(), await staffOf("ca-861")];
    const fall = { ...spring, term: "207" };
    await deleteDraft(admin, (await createWindow(admin, fall)).id);
    const { id: windowId, requiredFiles } = await createWindow(admin, fall);
    expect(requiredFiles).toEqual(["SB", "SX", "CB", "XB"]);
    await expect(createWindow(admin, fall)).rejects.toThrow("There is already a window");
    expect(await listStaffWindows(staff)).toEqual([]);

    await setWindowStatus(admin, { windowId, status: "open" });
    expect(await listStaffWindows(staff)).toMatchObject([
      { window: { id: windowId }, standing: { required: true, closedReason: null } },
    ]);
    expect(await noticesOf(staff)).toMatchObject([
      { subject: "The window for Fall 2020: California term files is open" },
    ]);
    await expect(deleteDraft(admin, windowId)).rejects.toMatchObject({ status: 409 });
    expect(await auditOf(windowId)).toEqual(["setting.window-created", "setting.window-opened"]);
  });
});

test("a change of set-up reaches the engine, is audited, and cannot come from a stale form", async () => {
  const { admin, window, windowId } = await startTerm();
  const change = {
    ...window,
    windowId,
    revision: 1,
    requiredFiles: ["SX", "SB"],
    toleranceRecords: "5",
    ageDate: "2026-09-01",
  };
  await updateWindow(admin, change);
  expect(await windowSettings(windowId, "ca-860")).toMatchObject({
    reporter: "860",
    colleges: ["861", "862", "863"],
    requiredFiles: ["SB", "SX"],
    tolerance: { records: 5, percent: 0 },
    ageDate: "2026-09-01",
  });
  const entry = await db().auditEntry.findFirstOrThrow({
    where: { subject: windowId, action: "setting.window-changed" },
  });
  expect(entry.summary).toContain("the required files from SB SX CB XB to SB SX");
  await expect(updateWindow(admin, { ...change, toleranceRecords: 9 })).rejects.toThrow(
    "Someone else changed this window",
  );
});

test("a copy moves the term and dates on a year, and keeps all but the extensions", async () => {
  const admin = await makeAdmin();
  const { id: windowId } = await createWindow(admin, {
    ...spring,
    requiredFiles: ["SB"],
    tolerancePercent: 0.5,
    ageDate: "2024-03-05",
  });
  await setRequiredReporters(admin, { windowId, organizationIds: ["ca-861", "ca-860"] });
  await setExtension(admin, { windowId, organizationId: "ca-861", extendedTo: "2024-07-15" });
  await setOverride(admin, { windowId, edit: OUT_OF_STATE, limit: 25, reason: "Online growth." });

  const copy = await getWindowSetUp(admin, (await copyWindow(admin, windowId)).id);
  expect(copy.window).toMatchObject({
    term: "253",
    status: "draft",
    opensOn: "2025-03-01",
    dueOn: "2025-06-30",
    ageDate: "2025-03-05",
    requiredFiles: ["SB"],
    tolerance: { percent: 0.5 },
  });
  expect(
    copy.reporters
      .filter(({ required }) => required)
      .map(({ code }) => code)
      .sort(),
  ).toEqual(["860", "861"]);
  expect(copy.reporters.filter(({ extendedTo }) => extendedTo)).toEqual([]);
  expect(copy.overrides).toMatchObject([{ change: "The limit is 25% in place of 20%." }]);
  await expect(copyWindow(admin, windowId)).rejects.toThrow("There is already a window");
});

test("colleges of another state, and changes that change nothing, are refused", async () => {
  const { admin, windowId } = await startTerm();
  const override = (change: object) =>
    setOverride(admin, { windowId, edit: OUT_OF_STATE, reason: "Why not.", ...change });
  await expect(setRequiredReporters(admin, { windowId, organizationIds: ["wa-080"] })).rejects.toMatchObject({
    status: 400,
  });
  await expect(
    setExtension(admin, { windowId, organizationId: "wa-080", extendedTo: "2099-01-01" }),
  ).rejects.toMatchObject({ status: 400 });
  await expect(setExtension(admin, { windowId, organizationId: "ca-861", extendedTo: "2001-01-01" })).rejects.toThrow(
    "before the due date",
  );
  await expect(override({ edit: "no-such-edit", severity: "warning" })).rejects.toThrow("runs no edit with that id");
  await expect(override({ edit: "SX02-before-census", limit: 5 })).rejects.toThrow("has no limit");
  await expect(override({ severity: "error", limit: 20 })).rejects.toThrow("differs from the edit's usual one");
  await expect(override({ limit: 30, reason: " " })).rejects.toThrow("Give the reason");
});

test("checking again after a changed limit makes a new result, keeps the old, and leaves a signed version alone", async () => {
  const { college, otherCollege, admin, windowId, send, standingOf } = await startTerm();
  const { id } = await send(college, { outOfStateShare: 0.4 });
  await certifySubmission(otherCollege, (await send(otherCollege)).id, { acknowledgeWarnings: true });
  await setOverride(admin, { windowId, edit: OUT_OF_STATE, limit: "60", reason: "Online growth." });
  expect((await getReview(college, id)).overrides).toMatchObject([{ edit: OUT_OF_STATE, reason: "Online growth." }]);
  expect((await getWindowSetUp(admin, windowId)).submissions).toEqual({ unsigned: 1, outdated: 1 });

  expect(await revalidateWindow(admin, windowId)).toEqual({ queued: 1 });
  await runValidation((await db().result.findFirstOrThrow({ where: { submissionId: id, number: 2 } })).id);
  const results = await db().result.findMany({ where: { submissionId: id }, orderBy: { number: "asc" } });
  expect(results.map(({ verdict }) => verdict)).toEqual(["rejected", "accepted"]);
  expect((await standingOf("861")).status).toBe("accepted");
  expect((await getWindowSetUp(admin, windowId)).submissions.outdated).toBe(0);

  await removeOverride(admin, { windowId, edit: OUT_OF_STATE });
  expect((await windowSettings(windowId, "ca-861")).overrides).toEqual({});
});
