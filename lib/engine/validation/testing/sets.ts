import { buildSet, textFile } from "@/lib/states/california/testing/build-set";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { generateSet, type SetOptions } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import type { Report } from "../types";

export function generatedFiles(options: Partial<SetOptions> = {}) {
  return generateSet({ colleges: ["861"], term: "267", students: 40, ...options }).map((file) =>
    fileOfBytes(file.name, bytesOf(file)),
  );
}

/** A valid set of one student, with these lines in place of one of its files. */
export function setWithLines(record: string, lines: string[]) {
  return [...buildSet("SB", { [record]: [] }), textFile(`${record}.DAT`, lines)];
}

/** One student is too few to meet the quality limits, so tests of records leave those findings out. */
export const ofRecords = ({ findings }: Report) => findings.filter(({ line }) => line !== null);

export const editsOf = (report: Report) => ofRecords(report).map(({ edit }) => edit);
