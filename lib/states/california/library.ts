import type { StateLibrary } from "@/lib/engine/rules/library";
import { calendar } from "./calendar";
import { reporters } from "./reporters";
import { collegeCodeOf, normalizeSchoolCode, normalizeTopCode } from "./table-cells";

/** What California's rule files call by name. These only read cells and word values: no edit's logic is here. */
export const library: StateLibrary = {
  state: "CA",
  version: "1",
  calendar,
  reporters,
  functions: {
    collegeName: {
      signature: "(string): string",
      about: "The name of the college or district with a code, or a blank.",
      run: (code: string) => reporters.find((reporter) => reporter.code === code)?.name ?? "",
    },
    collegeCode: { signature: "(string): string", about: "The code of a college, by its name.", run: collegeCodeOf },
    topCode: { signature: "(string): string", about: "A TOP code as six digits.", run: normalizeTopCode },
    schoolCode: { signature: "(string): string", about: "A CDS code as SB12 has it.", run: normalizeSchoolCode },
    sayMarked: {
      signature: "(string, string, list<string>): string",
      about: "The meanings of the positions that hold a mark, in a row of flags.",
      run: (flags: string, mark: string, meanings: readonly string[]) =>
        meanings.filter((_, position) => flags[position] === mark).join("; "),
    },
  },
};
