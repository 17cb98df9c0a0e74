import { randomUUID } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { RIGHTS } from "@/lib/access/rights";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { invitePerson } from "./invite-person";
import { getPerson, listPeople } from "./list-people";
import { resetSignIn } from "./reset-sign-in";
import { setDisabled } from "./set-disabled";
import { PASSWORD } from "./testing/sign-in";
import { authenticateToken } from "./tokens/authenticate-token";
import { createToken } from "./tokens/create-token";
import { listTokens } from "./tokens/list-tokens";
import { updatePerson } from "./update-person";

const newcomer = (more = {}) => ({ name: "New Person", email: `${randomUUID()}@test.example`, ...more });
const smallKeyholder = () => staffOf("ca-861", { rights: ["read", "upload", "manage"] });

test("a keyholder invites to their own college, with no right that they lack", async () => {
  const keyholder = await smallKeyholder();
  const invited = async (more = {}) => getPerson(keyholder, (await invitePerson(keyholder, newcomer(more))).id);
  expect(await invited()).toMatchObject({ role: "staff", organizationId: "ca-861", rights: ["read"] });
  expect((await invited({ preset: "uploader", rights: RIGHTS })).rights).toEqual(["read", "upload"]);
  expect((await invited({ rights: ["manage"] })).rights).toEqual(["read", "manage"]);
  expect(await invited({ canRevealProtected: true, states: ["WA"] })).toMatchObject({
    canRevealProtected: false,
    states: ["CA"],
  });

  await expect(invited({ preset: "coordinator" })).rejects.toThrow("You lack: certify, reveal.");
  await expect(invited({ preset: "custom", rights: ["reveal"] })).rejects.toThrow("You lack: reveal.");
  await expect(invited({ role: "admin", states: ["CA"] })).rejects.toThrow("Only a state admin");
  await expect(invited({ organizationId: "ca-860" })).rejects.toThrow("Choose where they work");
});

test("a keyholder cannot come by more through someone else's account, or their own", async () => {
  const keyholder = await smallKeyholder();
  const [equal, senior] = [await staffOf("ca-861", { rights: ["read"], password: PASSWORD }), await staffOf("ca-861")];
  const change = ({ id, name, email }, more) => updatePerson(keyholder, id, { name, email, ...more });

  await expect(change(keyholder, { preset: "keyholder" })).rejects.toThrow("your own access");
  await expect(change(equal, { rights: ["reveal"] })).rejects.toThrow("You lack: reveal.");
  for (const more of [{ email: "mine@test.example" }, { name: "Another" }]) {
    await expect(change(senior, more)).rejects.toMatchObject({ kind: "forbidden" });
  }
  for (const { id } of [equal, senior])
    await expect(resetSignIn(keyholder, id)).rejects.toMatchObject({ kind: "forbidden" });
  await expect(listTokens(keyholder, senior.id)).rejects.toMatchObject({ kind: "forbidden" });

  await change(senior, { rights: ["certify"] });
  expect((await getPerson(keyholder, senior.id)).rights).toEqual(["read", "certify"]);
  await expect(change(senior, { rights: ["certify", "reveal"] })).rejects.toThrow("You lack: reveal.");
});

test("a change of rights and a removal hold at once for a token, and only an admin undoes a removal", async () => {
  const [keyholder, colleague] = [await smallKeyholder(), await staffOf("ca-861")];
  const token = await createToken(colleague, { name: "Nightly" });
  await updatePerson(keyholder, colleague.id, { ...colleague, preset: "viewer" });
  expect((await authenticateToken(token))?.rights).toEqual(["read"]);
  await setDisabled(keyholder, colleague.id, true);
  expect(await authenticateToken(token)).toBeNull();
  await expect(setDisabled(keyholder, colleague.id, false)).rejects.toMatchObject({ kind: "forbidden" });
  await setDisabled(await admin(), colleague.id, false);
});

test("a keyholder reaches nobody who works elsewhere, not even in their district", async () => {
  const keyholder = await staffOf("ca-110", { rights: RIGHTS });
  for (const { id } of [await staffOf("ca-111"), await reviewer(), await admin()]) {
    await expect(setDisabled(keyholder, id, true)).rejects.toMatchObject({ kind: "not_found" });
  }
  expect((await listPeople(keyholder, {})).people.map(({ id }) => id)).toEqual([keyholder.id]);
  expect((await listPeople(keyholder, { organizationId: "ca-111" })).people).toEqual([]);
});

test("a keyholder is shown a link only when no email can carry it", async () => {
  const keyholder = await smallKeyholder();
  const { id, url } = await invitePerson(keyholder, newcomer());
  expect(url).toContain("/invite/");
  vi.stubEnv("TERMGATE_SMTP_URL", "smtp://127.0.0.1:1").stubEnv("TERMGATE_MAIL_FROM", "portal@test.example");
  onTestFinished(vi.unstubAllEnvs);
  expect(await resetSignIn(keyholder, id)).toMatchObject({ url: null, emailed: true });
});
