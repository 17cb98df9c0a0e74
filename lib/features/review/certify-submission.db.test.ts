import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { storedRecords } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { revalidate } from "@/lib/features/results/revalidate";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { addDays, today } from "@/lib/shared/days";
import { listStaffWindows } from "./list-staff-windows";
import { setExtension } from "@/lib/features/windows/set-extension";
import { setOverride } from "@/lib/features/windows/set-override";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { setRequiredReporters } from "@/lib/features/windows/set-required-reporters";
import { certifySubmission } from "./certify-submission";
import { decideSubmission } from "./decide-submission";
import { getReview } from "./get-review";
import { getReceipt } from "./get-receipt";
import { auditOf, noticesOf, OUT_OF_STATE, startTerm } from "./testing/term";

const agreed = { acknowledgeWarnings: true };

test("a receipt holds the signer, each file's hash and the counts", async () => {
  const { college, reviewer, window, send, standingOf } = await startTerm();
  const { id } = await send(college);
  const receipt = await certifySubmission(college, id, agreed);

  const files = generateSet({ colleges: ["861"], term: window.term, students: 60, seed: 1, mistakes: "none" });
  expect(receipt.files.map(({ sha256 }) => sha256)).toEqual(
    files.map((file) => createHash("sha256").update(bytesOf(file)).digest("hex")),
  );
  expect(receipt).toMatchObject({
    number: expect.stringMatching(/^TG-\d{6}$/),
    signer: { email: college.email },
    parts: [{ college: "861", late: false, records: { SB: { read: 60, rejected: 0 } } }],
  });
  expect(await standingOf("861")).toMatchObject({
    status: "certified",
    late: false,
    certification: { receipt: receipt.number },
  });
  expect(await auditOf(id)).toEqual(["upload.submitted", "decision.certified"]);
  expect((await noticesOf(reviewer)).at(-1)?.body).toContain(receipt.number);
  await expect(certifySubmission(college, id, agreed)).rejects.toThrow(
    `already certified this version, with receipt ${receipt.number}`,
  );
});

test("only the college's own staff certify, and only its newest, accepted version", async () => {
  const { college, otherCollege, reviewer, send, upload } = await startTerm();
  const first = await send(college);
  await expect(certifySubmission(otherCollege, first.id, agreed)).rejects.toMatchObject({ status: 404 });
  await expect(certifySubmission(reviewer, first.id, agreed)).rejects.toMatchObject({ status: 403 });

  const second = await upload(college, { mistakes: "typical" });
  await expect(certifySubmission(college, first.id, agreed)).rejects.toThrow("Version 2 has replaced this one");
  await expect(certifySubmission(college, second.id, agreed)).rejects.toThrow("being checked");
  await runValidation(second.resultId);
  await expect(certifySubmission(college, second.id, agreed)).rejects.toThrow("This version is rejected");
});

test("warnings must be acknowledged, on the result that the signer read", async () => {
  const { college, admin, windowId, send } = await startTerm();
  await setOverride(admin, { windowId, edit: OUT_OF_STATE, severity: "warning", reason: "A border year." });
  const { id, resultId } = await send(college, { outOfStateShare: 0.4 });
  expect((await getReview(college, id)).certifiable?.warnings).toContainEqual(
    expect.objectContaining({ edit: OUT_OF_STATE, count: 1 }),
  );
  await expect(certifySubmission(college, id, {})).rejects.toMatchObject({
    fields: { acknowledgeWarnings: expect.any(String) },
  });

  const newer = await db().$transaction((tx) => revalidate(tx, id));
  await runValidation(newer);
  await expect(certifySubmission(college, id, { ...agreed, resultId })).rejects.toThrow("checked again");
  expect((await certifySubmission(college, id, { ...agreed, resultId: newer })).parts[0].verdict).toBe(
    "accepted_with_warnings",
  );
});

test("a partly accepted version can be certified, and its receipt counts what was left out", async () => {
  const { college, send, acceptedResultOf } = await startTerm({ tolerancePercent: 50 });
  const { id, resultId } = await send(college, { mistakes: "typical" });
  await expect(certifySubmission(college, id, {})).rejects.toMatchObject({ status: 400 });
  const [part] = (await certifySubmission(college, id, agreed)).parts;
  const rejected = Object.values(part.records).reduce((sum, counts) => sum + counts.rejected, 0);
  expect(part.verdict).toBe("partly_accepted");
  expect(rejected).toBe((await storedRecords(resultId)).filter((record) => record.rejected).length);
  expect(await acceptedResultOf("861")).toBe(resultId);
});

test("certifying after the due date is marked late, unless an extension covers it", async () => {
  const { college, otherCollege, admin, windowId, send, standingOf } = await startTerm({ dueOn: addDays(today(), -1) });
  await setExtension(admin, { windowId, organizationId: "ca-862", extendedTo: today() });
  expect([(await standingOf("861")).late, (await standingOf("862")).late]).toEqual([true, false]);

  const late = await certifySubmission(college, (await send(college)).id, agreed);
  const onTime = await certifySubmission(otherCollege, (await send(otherCollege)).id, agreed);
  expect([late.parts[0].late, onTime.parts[0].late]).toEqual([true, false]);
  expect(await standingOf("861")).toMatchObject({ status: "certified", late: true });
});

test("a closed window takes an upload or a signature only under an extension", async () => {
  const { college, otherCollege, district, admin, windowId, send } = await startTerm({ dueOn: addDays(today(), -9) });
  const { id } = await send(college);
  await setWindowStatus(admin, { windowId, status: "closed" });
  await expect(send(college)).rejects.toThrow("This window is closed");
  await expect(certifySubmission(college, id, agreed)).rejects.toThrow("This window is closed");

  await setExtension(admin, { windowId, organizationId: "ca-861", extendedTo: today() });
  await certifySubmission(college, (await send(college)).id, agreed);
  await expect(send(otherCollege)).rejects.toThrow("This window is closed");
  await expect(send(district)).rejects.toThrow("This window is closed");

  await setExtension(admin, { windowId, organizationId: "ca-860", extendedTo: today() });
  expect((await send(otherCollege)).version).toBe(1);
  await setExtension(admin, { windowId, organizationId: "ca-860", extendedTo: addDays(today(), -1) });
  await expect(send(otherCollege)).rejects.toThrow("your extension ended");
});

describe("a district's set", () => {
  test("is certified by the district, and each college's receipt holds only its own part", async () => {
    const { college, district, send } = await startTerm();
    const { id } = await send(district, { colleges: ["861"] }, { colleges: ["862"] });
    await expect(certifySubmission(college, id, agreed)).rejects.toMatchObject({ status: 403 });

    const whole = await certifySubmission(district, id, agreed);
    const own = await getReceipt(college, id, whole.number);
    expect(whole.parts.map((part) => part.college)).toEqual(["861", "862"]);
    expect(own.parts.map((part) => part.college)).toEqual(["861"]);
    expect(own.files).toEqual(
      whole.files.filter(({ name }) => name.startsWith("0-")).map((file) => ({ ...file, size: null })),
    );
    expect(JSON.stringify([own, await getReview(college, id), await noticesOf(college)])).not.toContain(
      whole.parts[1].name,
    );
  });

  test("gives each college its own standing, and cannot be certified while one is rejected", async () => {
    const { district, upload, standingOf, acceptedResultOf } = await startTerm();
    const { id, resultId } = await upload(district, { colleges: ["861"] }, { colleges: ["862"], mistakes: "typical" });
    expect((await standingOf("861")).status).toBe("validating");
    await runValidation(resultId);

    expect([(await standingOf("861")).status, (await standingOf("862")).status]).toEqual(["accepted", "rejected"]);
    expect([await acceptedResultOf("861"), await acceptedResultOf("862")]).toEqual([resultId, null]);
    await expect(certifySubmission(district, id, agreed)).rejects.toThrow("This version is rejected");
  });

  test("is not certified for a college that has since sent its own files", async () => {
    const { otherCollege, district, upload, send, standingOf } = await startTerm();
    const districts = await upload(district);
    const own = await send(otherCollege);
    await runValidation(districts.resultId);

    expect((await standingOf("862")).submission?.id).toBe(own.id);
    expect((await certifySubmission(district, districts.id, agreed)).parts.map((part) => part.college)).toEqual([
      "861",
    ]);
    expect((await standingOf("862")).status).toBe("accepted");
  });

  test("is as far along as its least advanced college, and is certified again only for one that was returned", async () => {
    const { district, reviewer, admin, windowId, send } = await startTerm();
    const status = async () =>
      (await listStaffWindows(district)).find(({ window }) => window.id === windowId)?.standing.status;
    const { id } = await send(district);
    const first = await certifySubmission(district, id, agreed);
    await decideSubmission(reviewer, id, { decision: "approved", colleges: ["861"] });
    expect(await status(), "while a third college has sent nothing").toBe("incomplete");
    await setRequiredReporters(admin, { windowId, organizationIds: ["ca-861", "ca-862"] });
    expect(await status()).toBe("certified");
    await decideSubmission(reviewer, id, { decision: "returned", comment: "Explain the drop." });
    expect(await status()).toBe("returned");

    const second = await certifySubmission(district, id, agreed);
    expect(second).toMatchObject({ parts: [{ college: "862" }], others: [first.number] });
    await decideSubmission(reviewer, id, { decision: "approved" });
    expect(await status()).toBe("approved");
  });
});
