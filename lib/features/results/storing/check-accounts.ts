import type { Summary } from "@/lib/engine/validation/types";
import type { Stored } from "./result-writer";

/** A verdict that lost a line or a finding on the way must never be shown, so this fails the job. */
export function checkAccounts({ files, colleges }: Summary, stored: Stored): void {
  let records = 0;
  files.forEach(({ lines, accepted, rejected, blank, replaced }, index) => {
    expectEqual(
      lines,
      accepted + rejected + blank + replaced,
      `lines were read from file ${index + 1}`,
      "accounted for",
    );
    records += accepted + rejected;
  });
  expectEqual(records, stored.records, "records were checked", "stored");
  const findings = colleges.flatMap(({ groups }) => groups).reduce((sum, { count }) => sum + count, 0);
  expectEqual(findings, stored.findings + stored.findingsOmitted, "findings were counted", "listed");
}

function expectEqual(expected: number, actual: number, were: string, but: string): void {
  if (expected !== actual) throw new Error(`${expected} ${were}, but ${actual} were ${but}.`);
}
