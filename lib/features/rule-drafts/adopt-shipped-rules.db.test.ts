import { expect, test } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { versionOf } from "@/lib/engine/rules/rules-version";
import { publishedRules, rulesOfResult } from "@/lib/features/rule-sets";
import { shippedVersionOf, storeRuleSet } from "@/lib/features/rule-sets/store-rule-set";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "@/lib/platform/db/client";
import { shippedDocuments } from "@/lib/states";
import { checkRuleFile } from "@/lib/states/check-rule-file";
import { releasedDocuments } from "@/lib/states/released";
import { adoptShippedRules } from "./adopt-shipped-rules";
import { changeDraft } from "./change-draft";
import { getDraft } from "./get-draft";
import { publish } from "./testing/drafting";

const versionIn = async ({ id }) => (await db().window.findUniqueOrThrow({ where: { id } })).rulesVersion;

test("results and closed windows of the first release keep its rules, and open windows take the new ones", async () => {
  const staff = await staffOf("ca-861");
  const [open, closed] = [await openTestWindow(), await openTestWindow({ term: "257" })];
  await db().window.update({ where: { id: closed.id }, data: { status: "closed" } });
  await db().window.updateMany({ data: { rulesVersion: null } });
  await db().stateRules.deleteMany();

  await Promise.all([adoptShippedRules(), adoptShippedRules()]);
  const released = versionOf(releasedDocuments.CA);
  expect([await versionIn(open), await versionIn(closed)]).toEqual([shippedVersionOf("CA"), released]);
  expect((await rulesOfResult({ rulesVersion: "ca-1.3f2a91c0" }))[0].rulesVersion).toBe(released);
  expect(await db().notice.count({ where: { userId: staff.id, subject: { startsWith: "The rules" } } })).toBe(1);
  await expect(rulesOfResult({ rulesVersion: "ca-0123456789abcdef" })).rejects.toThrow();
});

test("an admin's changes come back as a draft on the new rules, with each conflict named", async () => {
  const actor = await admin();
  const former = structuredClone(shippedDocuments.CA);
  const { elements, edits } = former.records.SB;
  delete elements.SB06.codes["6"];
  edits["SB09-out-of-state-share"].share.over = 10;
  edits["SB-gone"] = edits["SB11-unknown-share"];
  const source = `name: Ours
extends: ca
records:
  SB:
    elements:
      SB06:
        codes:
          "6": Our own
          "7": Untouched
    edits:
      SB09-out-of-state-share: { share: { over: 15 } }
      SB-gone: { severity: warning }
`;
  const { document } = await checkRuleFile({ name: "ours", text: source }, { CA: former });
  const baseVersion = await storeRuleSet(db(), former);
  const ours = await storeRuleSet(db(), document, { source, baseVersion, publisherName: "An admin" });
  await db().stateRules.update({ where: { state: "CA" }, data: { currentVersion: ours, shippedVersion: baseVersion } });
  const window = await openTestWindow({ term: "277" });

  await adoptShippedRules();
  await adoptShippedRules();
  expect([await versionIn(window), (await publishedRules())[0].rulesVersion]).toEqual([ours, ours]);
  const drafts = await db().ruleDraft.findMany();
  expect(drafts).toHaveLength(1);
  const { id, conflicts, problems } = await getDraft(actor, drafts[0].id);
  expect(conflicts.map(({ line, text, release }) => [line, text, ...release])).toMatchInlineSnapshot(`
    [
      [
        8,
        "You added the code 6 of SB06, and the release now has its own.",
        "SB06 (citizenship) takes the new code 6 (Other status).",
      ],
      [
        11,
        "You changed the edit SB09-out-of-state-share, and the release changes it too.",
        "The edit SB09-out-of-state-share fails when its share is over 20%, in place of 10%.",
      ],
      [
        12,
        "You changed the edit SB-gone, and the release no longer has it.",
        "The edit SB-gone is removed.",
      ],
    ]
  `);
  expect(problems[0].path).toEqual(conflicts[2].path);
  expect(await db().notice.count({ where: { userId: actor.id, path: { endsWith: id } } })).toBe(1);

  for (const { path } of [conflicts[2], conflicts[0]]) await changeDraft(actor, id, { kind: "remove", path });
  const { version } = await publish(actor, id, { windowIds: [window.id] });
  expect(await versionIn(window)).toBe(version);
  const { codes } = (await publishedRules())[0].recordTypes[0].elements.find((element) => element.id === "SB06");
  expect(codes.filter(({ code }) => "67".includes(code)).map(({ label }) => label)).toEqual([
    "Other status",
    "Untouched",
  ]);
});
