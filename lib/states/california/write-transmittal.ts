import { fileCodeOf, findRecordType, getRecordType } from "@/lib/engine/rules/lookup";
import { textOfRow } from "@/lib/engine/rules/values";
import { california } from ".";
import { districtCodeOf } from "./reporters";

interface TransmittalSet {
  /** The college's or the district's code. */
  reporter: string;
  term: string;
  /** Records read, by record code. */
  records: Readonly<Record<string, { read: number }>>;
}

/** "U86267SB". */
export function stateFileStem(reporter: string, term: string, fileCode: string): string {
  return `U${reporter.slice(0, 2)}${term}${fileCode}`;
}

/** The TX file for a set: a line for each file, then one for itself. Any TX records in the set are left out. */
export function writeTransmittal({ reporter, term, records }: TransmittalSet): { name: string; text: string } {
  const counts = new Map<string, number>();
  for (const [code, { read }] of Object.entries(records)) {
    const type = findRecordType([california], code);
    const file = type ? fileCodeOf(type) : code;
    if (/^[A-Z]{2}$/.test(file) && file !== "TX") counts.set(file, (counts.get(file) ?? 0) + read);
  }
  const files = [...counts].sort(([a], [b]) => a.localeCompare(b));
  const lines = [...files, ["TX", files.length + 1] as const].map(([code, count]) =>
    textOfRow(getRecordType([california], "TX"), {
      GI90: "TX",
      GI01: districtCodeOf(reporter),
      GI03: term,
      TX01: code,
      TX02: String(count).padStart(8, "0"),
      TX03: stateFileStem(reporter, term, code),
      TX04: "DAT",
    }).trimEnd(),
  );
  return { name: `${stateFileStem(reporter, term, "TX")}.DAT`, text: lines.map((line) => `${line}\r\n`).join("") };
}
