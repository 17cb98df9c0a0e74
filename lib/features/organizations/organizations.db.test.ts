import { expect, test } from "vitest";
import { findActor } from "@/lib/access/actor";
import { openOrganization } from "@/lib/access/scope";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { createOrganization } from "./create-organization";
import { listOrganizations } from "./list-organizations";
import { syncOrganizations } from "./sync-organizations";
import { updateOrganization } from "./update-organization";

const college = { state: "CA", kind: "college", code: "z9z", name: "New College", districtId: "ca-860" };

test("a district's staff reach a college from when it joins until it leaves", async () => {
  const [boss, { id: staffId }] = [await admin(), await staffOf("ca-860")];
  const reached = async () => (await listOrganizations((await findActor({ id: staffId }))!)).map(({ code }) => code);
  const { id } = await createOrganization(boss, college);
  expect(await reached()).toContain("Z9Z");
  await updateOrganization(boss, id, { name: "New College", districtId: "" });
  expect(await reached()).not.toContain("Z9Z");
});

test.each([
  [{ code: "861" }, "already in use"],
  [{ code: "86" }, "three letters or digits"],
  [{ code: "Y1Y", state: "WA" }, "your own states"],
  [{ code: "Y1Y", districtId: "ca-861" }, "Choose a district"],
  [{ code: "Y1Y", kind: "provider" }, "Only a college"],
])("adding %j is refused", async (change, message) => {
  await expect(createOrganization(await admin({ states: ["CA"] }), { ...college, ...change })).rejects.toThrow(message);
});

test("an admin's change outlasts a restart", async () => {
  const boss = await admin();
  await updateOrganization(boss, "ca-862", { name: "Renamed College", districtId: "ca-860" });
  await syncOrganizations();
  expect(await openOrganization(boss, "ca-862")).toMatchObject({ name: "Renamed College" });
});
