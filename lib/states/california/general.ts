/** The elements and links that many record types share. */
import { type RecordDefinition, recordType } from "@/lib/engine/rules/define";
import type { Link, RecordType, Row } from "@/lib/engine/rules/model";
import { calendar } from "./calendar";
import { coded, matching, text } from "./elements";
import { reporters } from "./reporters";

export const termForm = { accepts: calendar.isTerm, expected: "two digits for the year and one for the term type" };

export const GI01 = text("GI01", "college", 3, {
  description: "The reporting college. Its first two digits are its district's.",
  decode: (value) => reporters.find((reporter) => reporter.code === value)?.name,
  coverage: "Must be the college that sends the file, or one of the sending district's.",
  example: "861",
});

export const GI03 = text("GI03", "term", 3, {
  description: "The calendar year's last two digits, then the term type: 267 is the fall semester of 2026.",
  decode: (value) => (calendar.isTerm(value) ? calendar.describe(value) : undefined),
  coverage: "Must be the term being reported.",
  example: "267",
});

export const GI92 = text("GI92", "record number", 1, {
  description: "Tells apart records that would otherwise be the same: 0 to 9, then A to Z.",
  required: true,
  form: matching(/^[0-9A-Z]$/, "a digit or a capital letter"),
  example: "0",
});

export const SB00 = text("SB00", "student id", 9, {
  description: "The student's Social Security number, or an id that the college assigns.",
  required: true,
  protection: "identifier",
  example: "D00000001",
});

export const SB01 = coded("SB01", "kind of student id", { C: "Assigned by the college", S: "Social Security number" });

export const EB00 = text("EB00", "employee id", 9, { required: true, protection: "identifier", example: "E00000001" });

export const CB00 = text("CB00", "course control number", 12, {
  description: "The number that the Chancellor's Office gave the course.",
  required: true,
  form: matching(/^CCC\d{9}$/, "CCC and nine digits"),
  example: "CCC000000001",
});

export const CB01 = text("CB01", "course department and number", 12, { required: true, example: "ENGL100" });
export const XB00 = text("XB00", "section id", 6, { required: true, example: "000123" });
export const XF00 = text("XF00", "session id", 2, { required: true, example: "01" });
export const SP04 = text("SP04", "program control number", 5, { example: "12345" });

interface Definition extends Omit<RecordDefinition, "format" | "edits"> {
  edits?: RecordDefinition["edits"];
  /** The record has no GI03. */
  termless?: boolean;
}

/** A record type that starts, as all do, with its code, the college and the term. */
export function californiaRecord({ termless, edits = [], ...definition }: Definition): RecordType {
  const GI90 = text("GI90", "record code", 2, {
    description: "Says what kind of record the line is, whatever the file is called.",
    decode: () => definition.name,
    coverage: "Must be the code of a record that the collection takes.",
    example: definition.code,
  });
  return recordType({
    ...definition,
    format: "fixed",
    elements: [GI90, GI01, ...(termless ? [] : [GI03]), ...definition.elements],
    collegeElement: "GI01",
    term: termless ? undefined : { elements: ["GI03"], read: (row) => row.GI03 },
    edits,
  });
}

/** "Rivera, Ana (*****1234)", or the id alone when the student's SB record was not found. */
export function studentLabel(row: Row): string {
  const name = (row.SB32 && row.SB31 ? `${row.SB32}, ${row.SB31}` : row.SB32 || row.SB31).trim();
  const id = row.SB00 || "no id";
  return name ? `${name} (${id})` : `Student ${id}`;
}

export function sectionLabel(row: Row): string {
  return `${row.CB01} section ${row.XB00}`;
}

interface StudentLinkOptions {
  brings?: readonly string[];
  annual?: boolean;
}

export function studentLink(record: string, { brings = [], annual = false }: StudentLinkOptions = {}): Link {
  const where = annual ? "in this submission or in any of the college's accepted terms" : "in this submission";
  return {
    name: "student",
    to: "SB",
    on: ["SB00"],
    brings: ["SB31", "SB32", ...brings],
    required: {
      id: `${record}-student-missing`,
      severity: "error",
      rule: `The student must have an SB record ${where}.`,
      message: (row) => `Student ${row.SB00} has no SB record ${where}.`,
      fix: "Add the student to the SB file, or correct the id so that it matches the one there.",
      orEarlier: annual,
      whenMostFail: `The SB file looks older than the ${record} file, or the two use different kinds of student id.`,
    },
  };
}

type StudentDefinition = Omit<Definition, "person" | "label"> & Partial<Pick<Definition, "label">>;

/** A record about one student, who must also be in SB. */
export function studentRecord(definition: StudentDefinition, { annual = false } = {}): RecordType {
  return californiaRecord({
    label: studentLabel,
    ...definition,
    person: ["SB00"],
    history: annual ? { record: "SB" } : undefined,
    links: [studentLink(definition.code, { annual }), ...(definition.links ?? [])],
  });
}

/** Finds a course by its control number. */
export const courseLink: Link = { name: "course", to: "CB", on: ["CB00"], prefer: "CB01" };

export const sectionLink: Link = { name: "section", to: "XB", on: ["CB00", "XB00"], prefer: "CB01" };

export function requiredSection(record: string): NonNullable<Link["required"]> {
  return {
    id: `${record}-section-missing`,
    severity: "error",
    rule: "The section must be in the XB file, under the same course control number.",
    message: (row) => `The XB file has no section ${row.XB00} of ${row.CB01} (${row.CB00}).`,
    fix: "Add the section to the XB file, or correct the section id or control number here.",
  };
}

/** Why an edit from outside the dictionaries has the severity it has. */
export const EVIDENCE = {
  errorLog: "Known from the errors that the state has sent to a college, not from its dictionary.",
  oldProgram: "A warning, because it is known only from the state's validation program of 1995.",
  vendor: "A warning, because it is known only from a student system vendor's default.",
};
