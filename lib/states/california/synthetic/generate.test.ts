import { expect, test } from "vitest";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import { generatedFiles } from "@/lib/engine/validation/testing/sets";

test.each([
  ["267", 5],
  ["267", 333],
  ["263", 60],
  ["255", 60],
  ["260", 60],
  ["269", 60],
])("a clean set for term %s with %i students has no finding", async (term, students) => {
  expect(await checkFiles(generatedFiles({ term, students, seed: students }))).toMatchObject({
    verdict: "accepted",
    findings: [],
  });
});

test("a seed always gives the same files, and another gives others", async () => {
  const bytesWith = (seed) => Promise.all(generatedFiles({ seed }).map((file) => file.read(0, file.size)));
  expect(await bytesWith(7)).toEqual(await bytesWith(7));
  expect(await bytesWith(7)).not.toEqual(await bytesWith(8));
});

test("typical mistakes reject a few records, and the other kind every student and enrollment", async () => {
  const typical = await checkFiles(generatedFiles({ students: 300, mistakes: "typical" }));
  expect(typical.records.SX.rejected).toBeGreaterThan(0);
  expect(typical.records.SX.rejected).toBeLessThan(90);
  const { records } = await checkFiles(generatedFiles({ mistakes: "every-record" }));
  expect(records).toMatchObject({ SB: { read: 40, rejected: 40 }, SX: { read: 120, rejected: 120 } });
});
