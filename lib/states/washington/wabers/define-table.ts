import { derivation, edit, type ElementDefinition, type RecordDefinition, recordType } from "@/lib/engine/rules/define";
import type { Derivation, Edit, Link, RecordType, Row } from "@/lib/engine/rules/model";
import { isYear, yearOf } from "../calendar";
import { snapshot } from "./common-columns";

type Table = Omit<RecordDefinition, "format" | "office" | "edits" | "coverage"> & {
  edits?: readonly Edit[];
  coverage?: string;
};

/** Every table ends in SNAPSHOT_YRQ, and must have the columns of its key. */
function table(definition: Table & { coverage: string }): RecordType {
  const keyed = (element: ElementDefinition): ElementDefinition =>
    definition.key.includes(element.id) ? { ...element, required: true } : element;
  return recordType({
    format: "table",
    office: "instruction",
    edits: [],
    requiredColumns: definition.key.map((id) => [id]),
    ...definition,
    elements: [...definition.elements, snapshot].map(keyed),
  });
}

export function lookupTable(definition: Table): RecordType {
  const coverage =
    "Types, sizes, the key and links. The state does not publish the contents, so they are taken as given.";
  return table({ reference: true, coverage, ...definition });
}

const yearOfSnapshot: Derivation = derivation({
  element: "YEAR",
  reads: ["SNAPSHOT_YRQ"],
  rule: "YEAR is the academic year of SNAPSHOT_YRQ.",
  compute: (row) => yearOf(row.SNAPSHOT_YRQ) || undefined,
});

function fromUpload(element: string, source: "college" | "term", rule: string): Derivation {
  return derivation({ element, reads: [], severity: "none", rule, compute: (_, context) => context[source] });
}

/** A table that a provider reports, for one snapshot. */
export function dataTable(definition: Table): RecordType {
  const hasYear = definition.elements.some((element) => element.id === "YEAR");
  return table({
    coverage: "Every column's type, size and codes, the key, and the links to other tables.",
    collegeElement: "ORGCODE",
    term: {
      elements: ["SNAPSHOT_YRQ"],
      read: (row) => row.SNAPSHOT_YRQ ?? "",
      // A year with no snapshot quarter is taken to be complete.
      guess: (row) => (isYear(row.YEAR ?? "") ? `${row.YEAR}4` : ""),
    },
    ...definition,
    derivations: [
      ...(definition.key.includes("ORGCODE")
        ? []
        : [fromUpload("ORGCODE", "college", "A blank ORGCODE is the provider that sent the table.")]),
      fromUpload("SNAPSHOT_YRQ", "term", "A blank SNAPSHOT_YRQ is the quarter that the upload is for."),
      ...(hasYear ? [yearOfSnapshot] : []),
      ...(definition.derivations ?? []),
    ],
  });
}

const onlyPeriod: Derivation = derivation({
  element: "Period",
  reads: ["SID"],
  uses: ["periods"],
  severity: "none",
  rule: "A blank Period is the student's period of participation, when tblStudent has only one.",
  compute(_, context) {
    const periods = context.related("periods");
    return periods.length === 1 ? periods[0]?.Period : undefined;
  },
});

function studentLinks(code: string): Link[] {
  return [
    {
      name: "student",
      to: "tblStudent",
      on: ["SID"],
      prefer: "Period",
      required: {
        id: `${code}-has-student`,
        severity: "error",
        rule: `Every ${code} row belongs to a student in tblStudent.`,
        fix: "Add the student to tblStudent, or correct the SID. Both tables must write it alike, leading zeros included.",
        message: (row) => `tblStudent has no student with SID ${row.SID}.`,
        whenMostFail: `Most ${code} rows match no student. One of the two tables may have lost the leading zeros of SID in a spreadsheet.`,
      },
    },
    { name: "periods", to: "tblStudent", on: ["SID"], many: true, brings: ["Period"] },
  ];
}

function hasPeriod(code: string): Edit {
  const isAnother = (student: Row, period: string): boolean =>
    student.Period !== period && ["1", "2"].includes(student.Period!);
  return edit({
    id: `${code}-has-period`,
    kind: "referential",
    severity: "error",
    elements: ["Period", "SID"],
    uses: ["periods"],
    rule: `The period of every ${code} row is one of the student's periods in tblStudent.`,
    fix: "Correct the period, or add a tblStudent row for it.",
    fails(row, context) {
      const students = context.related("periods");
      return row.Period !== "" && students.length > 0 && students.every((student) => isAnother(student, row.Period));
    },
    message: (row) => `tblStudent has student ${row.SID}, but not in period ${row.Period}.`,
  });
}

function namesStudent(code: string): Edit {
  return edit({
    id: `${code}-names-student`,
    kind: "field",
    severity: "warning",
    elements: ["SID"],
    rule: `Every ${code} row should name its student.`,
    fix: "Fill in the SID as tblStudent writes it.",
    note: "A warning, because SID is not in this table's key, and only key columns are required.",
    fails: (row) => row.SID === "",
    message: () => "SID is blank, so the row counts toward no student.",
  });
}

function namesPeriod(code: string): Edit {
  return edit({
    id: `${code}-names-period`,
    kind: "referential",
    severity: "warning",
    elements: ["Period", "SID"],
    uses: ["periods"],
    rule: `A ${code} row should name its period when the student has two.`,
    fix: "Fill in the period. Until then, what is calculated from this table stands as reported for the student.",
    note: "A warning, because Period is not in this table's key, and only key columns are required.",
    fails: (row, context) => row.Period === "" && row.SID !== "" && context.related("periods").length > 1,
    message: (row) => `Period is blank, and student ${row.SID} has two.`,
  });
}

/** A table whose rows each belong to one student's period of participation. `detail` tells the rows apart. */
export function studentTable(definition: Omit<Table, "label"> & { detail?(row: Row): string }): RecordType {
  const { detail, ...rest } = definition;
  return dataTable({
    ...rest,
    person: ["SID"],
    label: (row) =>
      [`Student ${row.SID || "with no id"}`, row.Period === "2" && "period 2", detail?.(row)]
        .filter(Boolean)
        .join(", "),
    links: [...studentLinks(rest.code), ...(rest.links ?? [])],
    derivations: [...(rest.key.includes("Period") ? [] : [onlyPeriod]), ...(rest.derivations ?? [])],
    edits: [
      ...(rest.key.includes("SID") ? [] : [namesStudent(rest.code), namesPeriod(rest.code)]),
      hasPeriod(rest.code),
      ...(rest.edits ?? []),
    ],
  });
}

/** Requires a column's code to be in a lookup table. With `zeroMeansNone`, 0 needs no entry. */
export function lookup(
  code: string,
  element: string,
  to: string,
  options: { as?: string; zeroMeansNone?: boolean } = {},
): Link {
  return {
    name: to,
    to,
    on: [[element, options.as ?? element]],
    required: {
      id: `${code}-${element}-known`,
      severity: "error",
      rule: `${element} is a code in ${to}.`,
      fix: `Use one of the codes in ${to}. If the code is new, send that table too, or ask an admin to load the current one.`,
      message: (row) => `${element} is ${row[element]}, which is not in ${to}.`,
      when: options.zeroMeansNone ? (row) => row[element] !== "0" : undefined,
    },
  };
}
