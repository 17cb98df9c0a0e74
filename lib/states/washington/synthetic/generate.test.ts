import { describe, expect, test } from "vitest";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import { bytesOf } from "@/lib/states/synthetic/file";
import { generateWashington, sampleLookupFiles, type WashingtonOptions } from ".";

const OPTIONS = { reporter: "080", term: "C672", students: 200, seed: 1, mistakes: "none" } as const;

function check(options: WashingtonOptions) {
  return checkFiles(generateWashington(options).map((file) => fileOfBytes(file.name, bytesOf(file))));
}

describe.each(["wa-student", "wa-wabers"] as const)("%s", (collection) => {
  test.each(["C011", "C672", "C673", "C674"])(
    "a clean set for %s has no finding, and every edit runs",
    async (term) => {
      const report = await check({ ...OPTIONS, collection, term, seed: Number(term[3]) });
      expect(report).toMatchObject({
        verdict: "accepted",
        collection,
        term,
        reporter: "080",
        findings: [],
        notRun: [],
      });
    },
  );

  test("each typical mistake is one finding", async () => {
    const { verdict, findings } = await check({ ...OPTIONS, collection, students: 175, mistakes: "typical" });
    expect(verdict).toBe("rejected");
    expect(findings).toHaveLength(7);
    expect(new Set(findings.map(({ edit }) => edit)).size).toBe(7);
  });

  test("the seed decides the files", () => {
    const text = (seed: number) => [...generateWashington({ ...OPTIONS, collection, seed })[0].lines()].join("\n");
    expect(text(1)).toBe(text(1));
    expect(text(1)).not.toBe(text(2));
  });
});

test("a community organization's set holds all 29 tables and is accepted", async () => {
  const report = await check({ ...OPTIONS, collection: "wa-wabers", reporter: "DCO" });
  expect([report.verdict, report.reporter, Object.keys(report.records).length]).toEqual(["accepted", "DCO", 29]);
});

test("every row of a sample lookup table says that it is a sample", () => {
  const rows = sampleLookupFiles().flatMap((file) => [...file.lines()].slice(1));
  expect(rows.filter((row) => !/Sample|SMPL/.test(row))).toEqual([]);
});
