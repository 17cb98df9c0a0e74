import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/client";
import { recordAudit } from "./audit";
import { exportAudit } from "./export-audit";
import { searchAudit } from "./search-audit";
import { admin, staffOf } from "./testing/actors";

test("an entry falls with its transaction, and cannot be changed once it stands", async () => {
  const failing = db().$transaction(async (tx) => {
    await recordAudit(tx, null, { action: "setting.changed", summary: "Undone." });
    throw new Error("The act failed.");
  });
  await expect(failing).rejects.toThrow("The act failed.");
  expect(await db().auditEntry.count()).toBe(0);

  await recordAudit(db(), null, { action: "setting.changed", summary: "Kept." });
  await expect(db().auditEntry.updateMany({ data: { summary: "" } })).rejects.toThrow("can only be added to");
  await expect(db().auditEntry.deleteMany()).rejects.toThrow("can only be added to");
});

test("an admin searches their own states' entries, by words, person, kind and college", async () => {
  const [both, california, staff] = [await admin(), await admin({ states: ["CA"] }), await staffOf("ca-861")];
  await recordAudit(db(), staff, { action: "download.findings", summary: "Sample one.", organizationId: "ca-861" });
  await recordAudit(db(), both, { action: "reveal.shown", summary: "Sample two.", organizationId: "wa-080" });
  const found = async (actor: typeof both, query: object) =>
    (await searchAudit(actor, query)).entries.map(({ summary }) => summary);

  expect(await found(both, { q: "SAMPLE" })).toEqual(["Sample two.", "Sample one."]);
  expect(await found(california, { q: "sample" })).toEqual(["Sample one."]);
  expect(await found(california, { organizationId: "wa-080" })).toEqual([]);
  expect(await found(both, { q: staff.email })).toEqual(["Sample one."]);
  expect(await found(both, { category: "reveal" })).toEqual(["Sample two."]);
  expect(await searchAudit(both, { q: "sample", pageSize: 1 })).toMatchObject({ total: 2, nextPage: 2 });
});

test("a day runs from midnight to midnight in Pacific time", async () => {
  const times = ["2020-07-01T06:59:59Z", "2020-07-01T07:00:00Z", "2020-07-02T06:59:59Z", "2020-07-02T07:00:00Z"];
  await db().auditEntry.createMany({
    data: times.map((at) => ({ at, via: "system", action: "setting.changed", summary: at, states: [] })),
  });
  const { entries } = await searchAudit(await admin(), { from: "2020-07-01", to: "2020-07-01" });
  expect(entries.map(({ summary }) => summary)).toEqual([times[2], times[1]]);
});

test("a download holds every matching entry of the admin's states, past one batch, and is itself audited", async () => {
  const entry = (states: string[], summary: string) => ({ via: "system", action: "setting.changed", states, summary });
  const summaries = Array.from({ length: 4000 }, (_, index) => `Bulk ${index}`);
  await db().auditEntry.createMany({ data: [...summaries.map((one) => entry(["CA"], one)), entry(["WA"], "Bulk")] });
  const california = await admin({ states: ["CA"] });
  const read = [];
  for await (const row of (await exportAudit(california, { q: "bulk" })).rows) read.push(row.at(-1));
  expect(read).toEqual(["Summary", ...summaries.toReversed()]);
  expect(await db().auditEntry.count({ where: { action: "download.audit", actorId: california.id } })).toBe(1);
});
