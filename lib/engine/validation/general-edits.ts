import type { EditKind, Severity } from "@/lib/engine/rules/model";
import { intakeEdits } from "@/lib/engine/intake/edits";

/** What a finding needs to know of its edit. */
export interface EditFacts {
  id: string;
  kind: EditKind;
  severity: Severity;
  rule: string;
  fix: string;
}

/** The edits that hold for every dictionary. */
export const GENERAL = {
  unknownRecord: {
    id: "record-code-unknown",
    kind: "format",
    severity: "error",
    rule: "Each line must start with a record code.",
    fix: "Correct the code in the first two columns, or remove the line if it is a heading or a stray piece of another.",
  },
  tooLong: {
    id: "line-too-long",
    kind: "format",
    severity: "error",
    rule: "A line must hold no text past the end of its record.",
    fix: "Look for a value that is too long for its columns, or for two records run together, and export again.",
  },
  joined: {
    id: "records-joined",
    kind: "format",
    severity: "error",
    rule: "A line must hold only one record.",
    fix: "Put a line end before the second record. When joining files, make sure that each one ends with a line end.",
  },
  lostInJoin: {
    id: "record-on-joined-line",
    kind: "format",
    severity: "warning",
    rule: "A record that shares a line with another college's is not read.",
    fix: "Ask the district to put a line end between the colleges' files, and to send them again.",
  },
  shifted: {
    id: "columns-shifted",
    kind: "format",
    severity: "error",
    rule: "Each value must sit in its own columns.",
    fix: "Pad or cut the value at that place to its exact width. Everything after it will then line up.",
  },
  cutShort: {
    id: "line-cut-short",
    kind: "format",
    severity: "error",
    rule: "A line must reach its last required element.",
    fix: "Look for a line break inside a value, a transfer that stopped early, or an exporter with an older layout.",
  },
  shortIndicator: {
    id: "indicator-may-be-cut",
    kind: "format",
    severity: "warning",
    rule: "An indicator should have all its digits when others in its column kept their leading zeros.",
    fix: "Compare the value with your student system, and write every digit.",
  },
  controlCharacter: {
    id: "control-character",
    kind: "format",
    severity: "warning",
    rule: "Text should hold no tab or control character.",
    fix: "Retype the value in the student system. Such characters usually arrive by pasting.",
  },
  blankRecord: {
    id: "record-blank",
    kind: "field",
    severity: "warning",
    rule: "A record should hold more than its key.",
    fix: "Fill in the record's values in your own system and export again, or leave the record out.",
  },
  multibyte: {
    id: "character-of-several-bytes",
    kind: "format",
    severity: "warning",
    rule: "Each character should take one byte, since the state counts a record's length in bytes.",
    fix: "Before the file goes to the state, replace such characters with plain letters, or export it as Windows-1252.",
  },
  notInForce: {
    id: "record-not-in-force",
    kind: "format",
    severity: "error",
    rule: "A record must be of a type that the state collects in its term.",
    fix: "Correct the term, or leave the file out.",
  },
  wrongCollection: {
    id: "record-not-in-collection",
    kind: "format",
    severity: "error",
    rule: "A record must be of a type that the collection takes.",
    fix: "Leave the file out of this submission, and send it with its own collection.",
  },
  wrongCollege: {
    id: "wrong-college",
    kind: "integrity",
    severity: "error",
    rule: "A record must carry the code of the college that reports it.",
    fix: "Check that this is your own college's file. If it is, correct the code.",
  },
  wrongTerm: {
    id: "wrong-term",
    kind: "integrity",
    severity: "error",
    rule: "A record must be for the term being reported.",
    fix: "Export the file for the right term, or send it to that term's window.",
  },
  duplicateKey: {
    id: "duplicate-key",
    kind: "integrity",
    severity: "error",
    rule: "No two records of a type may have the same key.",
    fix: "Remove the repeat, or correct its key if it is a different record.",
  },
  nearDuplicate: {
    id: "duplicate-under-another-name",
    kind: "integrity",
    severity: "warning",
    rule: "Two records should not differ only in a name that the record which they refer to does not have.",
    fix: "Remove the repeat, or it will be counted twice.",
  },
  severalRules: {
    id: "value-breaks-several-rules",
    kind: "integrity",
    severity: "error",
    rule: "When several edits fail and one element is common to them all, that element is the likely cause.",
    fix: "Correct this value first. If it is right, correct the values that it is compared with.",
  },
  unlistedFile: {
    id: "file-not-in-transmittal",
    kind: "referential",
    severity: "warning",
    rule: "A transmittal should have a line for each file that is sent, itself included.",
    fix: "Add a line for the file, or let Termgate write the transmittal for this set.",
  },
  missingFile: {
    id: "required-file-missing",
    kind: "format",
    severity: "warning",
    rule: "Each file that the window requires must be sent, or declared as having nothing to report.",
    fix: "Add the file, or declare that there is nothing to report for it.",
  },
  everyRecord: {
    id: "fails-on-every-record",
    kind: "format",
    severity: "warning",
    rule: "The same fault on every record points to the export, not to the records.",
    fix: "Correct the export once, rather than each record.",
  },
  filesOutOfStep: {
    id: "files-out-of-step",
    kind: "referential",
    severity: "warning",
    rule: "When most records miss the one they refer to, the files were probably exported at different times.",
    fix: "Export all the files again in one run, and send them together.",
  },
} as const satisfies Record<string, EditFacts>;

export const INTAKE: ReadonlyMap<string, EditFacts> = new Map(
  intakeEdits.map((edit) => [edit.id, { ...edit, kind: "format" }]),
);

export function intakeEdit(id: string): EditFacts {
  const edit = INTAKE.get(id);
  if (!edit) throw new Error(`There is no intake edit ${id}.`);
  return edit;
}

/** Whether a problem with a whole source stopped it from being read. */
export function isUnreadable(problem: { edit: string }): boolean {
  return intakeEdit(problem.edit).severity === "error";
}
