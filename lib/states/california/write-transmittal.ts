import { textOfRow } from "@/lib/engine/rules/values";
import { countOfFile, TX } from "./records/tx";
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
  const sent = Object.keys(records).filter((code) => /^[A-Z]{2}$/.test(code) && code !== "TX");
  const files = [...new Set(sent.map((code) => (code === "XF" || code === "XE" ? "XB" : code)))].sort();
  const counts = files.map((code) => [code, countOfFile(code, (record) => records[record]?.read ?? 0)] as const);
  const lines = [...counts, ["TX", files.length + 1] as const].map(([code, count]) =>
    textOfRow(TX, {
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
