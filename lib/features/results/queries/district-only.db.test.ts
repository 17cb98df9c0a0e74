import { beforeAll, expect, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { getRecord } from "./get-record";
import { listFindings } from "./list-findings";
import { revealRecord } from "./reveal-record";
import { damagedDistrict, textOf } from "./testing/damaged-district";
import { countMatches, readEverything } from "./testing/read-everything";
import { send } from "./testing/send";
import { TermFiles } from "./testing/term-files";

let windowId, district, cypress, fullerton;

beforeAll(async () => {
  windowId = (await openTestWindow()).id;
  const staff = (code) => staffOf(`ca-${code}`, { canRevealProtected: true });
  [district, cypress, fullerton] = [await staff("860"), await staff("861"), await staff("862")];
});

test.each([
  ["padded", 1],
  ["trimmed", 2],
  ["csv", 3],
])("however a district's %s files are damaged, no college reads another's text", async (form, seed) => {
  const id = await send(district, { windowId, files: damagedDistrict({ seed, form, students: 24 }) });
  for (const [actor, own, other, otherName] of [
    [cypress, "861", "862", "Zoltan"],
    [fullerton, "862", "861", "Quimby"],
  ]) {
    const read = JSON.stringify(await readEverything(actor, id));
    expect(read.match(textOf(other))).toBeNull();
    expect(read).toMatch(textOf(own));
    expect(await countMatches(actor, id, otherName)).toBe(0);
  }
});

test("a joined line names its cause to both colleges, and only the district can read it", async () => {
  const set = new TermFiles(["861", "862"], 20).change("SB", 1, { SB04: "Q" });
  set.lines.SB.splice(19, 2, set.lines.SB[19] + set.lines.SB[20]);
  const id = await send(district, { windowId, files: set.files() });
  const cause = expect.stringContaining("two files were joined with no line end between them");
  const joined = { record: "SB", ordinal: 20 };

  expect(await getRecord(cypress, id, joined)).toMatchObject({
    withheld: true,
    text: "",
    elements: [],
    findings: [{ edit: "line-too-long", line: 20, message: cause }],
  });
  await expect(revealRecord(cypress, id, joined)).rejects.toMatchObject({ kind: "forbidden" });
  expect((await listFindings(fullerton, id)).findings).toMatchObject([
    { edit: "record-on-joined-line", message: cause },
  ]);
  expect((await revealRecord(district, id, joined)).text).toBe(set.lines.SB[19]);
  // A line with a wrong value is still the college's own to read.
  expect((await revealRecord(cypress, id, { record: "SB", ordinal: 1 })).text).toBe(set.lines.SB[0]);
});
