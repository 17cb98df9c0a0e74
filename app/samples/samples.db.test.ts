import { expect, test } from "vitest";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import { GET } from "./[file]/route";

const get = (file) => GET(new Request("http://portal.test"), { params: Promise.resolve({ file }) });
const check = async (name) => checkFiles([fileOfBytes(name, new Uint8Array(await (await get(name)).arrayBuffer()))]);

test.each([
  ["ca-term", "861", "267"],
  ["ca-term", "860", "267"],
  ["ca-annual", "862", "260"],
  ["ca-employee", "861", "269"],
  ["wa-student", "080", "C672"],
  ["wa-wabers", "080", "C672"],
])("the %s samples of %s are accepted when clean and rejected with mistakes", async (collection, reporter, term) => {
  const stem = `${collection}-${reporter}-${term}`;
  expect(await check(`${stem}-clean.zip`)).toMatchObject({ verdict: "accepted", collection, reporter, term });
  expect((await check(`${stem}-mistakes.zip`)).verdict).toBe("rejected");
});

test.each([
  "ca-term-861-260-clean.zip",
  "ca-term-000-267-clean.zip",
  "ca-none-861-267-clean.zip",
  "wa-student-080-267-clean.zip",
  "a.zip",
])("%s is not found", async (name) => {
  expect((await get(name)).status).toBe(404);
});
