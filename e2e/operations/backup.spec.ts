import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { startPortal, termgate, type OwnPortal } from "../support";
import { temporaryFolder } from "../support/portal";
import { checksums, College, termFiles } from "./support/college";
import { holdInsert } from "./support/hold-insert";

test("a backup of a busy embedded database brings back every submission and original", async () => {
  const folder = temporaryFolder();
  const backup = path.join(folder, "backup.zip");
  const [finished, unfinished] = [termFiles(300), termFiles(200)];
  let portal: OwnPortal = await startPortal();
  try {
    const college = await College.open(portal);
    const first = await college.send(finished);
    const outcome = await college.outcome(first);
    const gate = { table: "SealedBlock", condition: "new.list = 'records/SX'" };
    const second = await holdInsert(portal, gate, async (reached) => {
      const id = await college.send(unfinished);
      await reached();
      expect(await termgate(["backup", backup], portal.env)).toMatchObject({ status: 0 });
      return id;
    });
    const secondOutcome = await college.outcome(second);
    const key = fs.readFileSync(path.join(portal.dataDir, "encryption.key"), "utf8").trim();
    await portal.stop();

    const env = { TERMGATE_DATA_DIR: path.join(folder, "restored") };
    expect(await termgate(["restore", backup], env)).toMatchObject({
      status: 2,
      output: expect.stringContaining("The encryption key is missing"),
    });
    expect(await termgate(["restore", backup], { ...env, TERMGATE_KEY: key })).toMatchObject({ status: 0 });

    portal = await startPortal({ env: { ...env, TERMGATE_KEY: key } });
    const restored = college.at(portal.url);
    expect(await restored.outcome(first)).toEqual(outcome);
    expect(await restored.outcome(second)).toEqual(secondOutcome);
    expect(checksums(await restored.originals(portal, first))).toEqual(checksums(finished));
    expect(checksums(await restored.originals(portal, second))).toEqual(checksums(unfinished));

    const third = await restored.send(finished);
    expect(await restored.outcome(third)).toEqual(outcome);
    expect((await restored.report(third)).version).toBe(3);
  } finally {
    await portal.stop();
    fs.rmSync(folder, { recursive: true });
  }
});
