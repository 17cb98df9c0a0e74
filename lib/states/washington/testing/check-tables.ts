import Papa from "papaparse";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import type { CheckedRecord, Finding, History, Settings, Summary } from "@/lib/engine/validation/types";
import { validate } from "@/lib/engine/validation/testing/shipped";
import type { EarlierRecord, Row } from "@/lib/engine/rules/model";

/** Rows by table code. A row is written as its cells: "INTENT=B AWARD_SEEK=Y". */
export type Tables = Record<string, readonly string[]>;

export interface Checked {
  summary: Summary;
  records: CheckedRecord[];
  findings: Finding[];
  /** The ids of the edits that gave an error, and of those that gave any finding. */
  errors: string[];
  edits: string[];
  /** A table's completed rows. */
  rows(table: string): Row[];
}

/** A later cell replaces an earlier one of the same column. A value may hold spaces. */
export function parseCells(cells: string): Row {
  return Object.fromEntries(
    [...cells.matchAll(/(\w+)=(.*?)(?=\s+\w+=|\s*$)/g)].map(([, id, value]) => [id, value.trim()]),
  );
}

function csvOf(rows: readonly Row[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return Papa.unparse([columns, ...rows.map((row) => columns.map((id) => row[id] ?? ""))]);
}

/** Runs tables through intake and the engine, as CSV files. A table with no rows counts as sent, and empty. */
export async function checkTables(tables: Tables, settings: Settings = {}): Promise<Checked> {
  const sent = Object.entries(tables).filter(([, rows]) => rows.length > 0);
  const files = sent.map(([code, rows]) =>
    fileOfBytes(`${code}.csv`, new TextEncoder().encode(csvOf(rows.map(parseCells)))),
  );
  const nothingToReport = Object.keys(tables).filter((code) => tables[code].length === 0);
  const records: CheckedRecord[] = [];
  const summary = await validate(
    files,
    { nothingToReport, ...settings },
    { records: (batch) => void records.push(...batch) },
  );
  const findings = [...summary.findings, ...records.flatMap((record) => record.findings)];
  return {
    summary,
    records,
    findings,
    errors: findings.filter(({ severity }) => severity === "error").map(({ edit }) => edit),
    edits: findings.map(({ edit }) => edit),
    rows: (table) => records.filter(({ record }) => record === table).map(({ row }) => row!),
  };
}

/** Earlier accepted quarters that every student has, newest first: "C671 080 PRIOR_EDUC=13". */
export function historyOf(...quarters: string[]): History {
  const earlier = quarters.map((text): EarlierRecord => ({
    term: text.slice(0, 4),
    college: text.slice(5, 8),
    row: parseCells(text),
  }));
  return {
    find: async ({ people }) => people.map(() => earlier),
    issueNumbers: async (people) => people.map((person) => Number(person.slice(-3))),
  };
}
