import { expect, test } from "vitest";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { damagedDistrict, textOf } from "@/lib/features/results/queries/testing/damaged-district";
import { validate } from "../testing/shipped";

const OTHER = { 861: "862", 862: "861" };

test.each(["padded", "trimmed", "csv"])(
  "a %s line that holds another college's text is the district's only",
  async (form) => {
    for (let seed = 0; seed < 3; seed++) {
      const files = damagedDistrict({ seed, form, students: 100 });
      const lines = files.map(({ bytes }) => bytes.toString().split("\n"));
      const open = [];
      await validate(
        files.map(({ name, bytes }) => fileOfBytes(name, bytes)),
        { reporter: "860", term: "267" },
        { records: (batch) => void open.push(...batch.filter((one) => one.college in OTHER && !one.districtOnly)) },
      );
      const leaks = open.flatMap(
        (record) =>
          JSON.stringify([record, lines[record.fileIndex][record.line - 1]]).match(textOf(OTHER[record.college])) ?? [],
      );
      expect(leaks).toEqual([]);
      expect(open.filter(({ record }) => record === "SB").length).toBeGreaterThanOrEqual(100);
    }
  },
);
