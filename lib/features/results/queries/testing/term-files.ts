import { getRecordType } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { rowOfText, textOfRow } from "@/lib/engine/rules/values";
import { generateSet } from "@/lib/states/california/synthetic";

/** A clean fall 2026 set of the four required files, which a test spoils one value at a time. */
export class TermFiles {
  readonly lines: Record<string, string[]> = {};

  constructor(colleges: string[], students = 40) {
    for (const file of generateSet({ colleges, term: "267", students, seed: 7, mistakes: "none" })) {
      const code = ["SB", "SX", "CB", "XB"].find((required) => file.name.endsWith(`${required}.DAT`));
      if (code) this.lines[code] = [...file.lines()].map((line) => line.replace(/\r?\n$/, ""));
    }
  }

  row(code: string, line: number) {
    return rowOfText(getRecordType(shippedRules, code), this.lines[code][line - 1]);
  }

  /** The line numbers of a college's records. */
  linesOf(code: string, college: string) {
    return this.lines[code].flatMap((text, index) => (text.startsWith(code + college) ? [index + 1] : []));
  }

  change(code: string, line: number, values: Record<string, string>) {
    this.lines[code][line - 1] = textOfRow(getRecordType(shippedRules, code), { ...this.row(code, line), ...values });
    return this;
  }

  files(codes = Object.keys(this.lines)) {
    return codes.map((code) => ({ name: `U86267${code}.DAT`, bytes: Buffer.from(this.lines[code].join("\r\n")) }));
  }
}
