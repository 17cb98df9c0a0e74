import { shippedRules } from "@/lib/states";
import { textOfRow } from "@/lib/engine/rules/values";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { getRecordType } from "@/lib/engine/rules/lookup";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import type { Settings } from "@/lib/engine/validation/types";

export type Values = Record<string, string>;

/**
 * How a set differs from a valid one with a single student. An element id changes that element in every record that
 * has it. A record code gives that type's records, each as its own differences; an empty list leaves the file out.
 */
export type Changes = { [key: string]: string | Values[] | Settings | undefined; settings?: Settings };

const TERM = ["SB", "SX", "CB", "XB"];
const COMPANIONS: Record<string, string[]> = {
  ...Object.fromEntries(["SN", "SP", "SL", "AA", "CC"].map((code) => [code, ["SB"]])),
  SF: ["SB", "FA"],
  FA: ["SB", "SF"],
  EB: ["EJ"],
  EJ: ["EB"],
  XE: [...TERM, "EB"],
};

function termOf(record: string) {
  if (record === "EB" || record === "EJ") return "269";
  return COMPANIONS[record]?.[0] === "SB" && record !== "XE" ? "260" : "267";
}

export function line(record: string, values: Values = {}) {
  const type = getRecordType(shippedRules, record);
  const examples = Object.fromEntries(type.elements.map(({ id, example }) => [id, example]));
  return textOfRow(type, { ...examples, ...values });
}

export function textFile(name: string, lines: string[]) {
  return fileOfBytes(name, new TextEncoder().encode(lines.map((text) => `${text}\n`).join("")));
}

/** The files of a set that holds a record type and those that it refers to. */
export function buildSet(record: string, changes: Changes = {}) {
  const given = Object.entries(changes);
  const shared = {
    GI03: termOf(record),
    ...Object.fromEntries(given.filter(([, value]) => typeof value === "string")),
  };
  const listed = given.filter(([, value]) => Array.isArray(value)).map(([code]) => code);
  return [...new Set([...(COMPANIONS[record] ?? TERM), record, ...listed])].flatMap((code) => {
    const records = (changes[code] as Values[] | undefined) ?? [{}];
    const lines = records.map((values) => line(code, { ...shared, ...values }));
    return lines.length > 0 ? [textFile(`${code}.DAT`, lines)] : [];
  });
}

export function checkSet(record: string, changes: Changes = {}) {
  return checkFiles(buildSet(record, changes), changes.settings);
}

export const idOf = (index: number) => `D${String(index + 1).padStart(8, "0")}`;

/** `total` enrolled students, of whom the first `count` have `these` values and the rest `others`. */
export function students(count: number, total: number, these: Values, others: Values = {}, record = "SB"): Changes {
  const ids = Array.from({ length: total }, (_, index) => ({ SB00: idOf(index) }));
  return { SB: ids, SX: ids, [record]: ids.map((id, index) => ({ ...id, ...(index < count ? these : others) })) };
}
