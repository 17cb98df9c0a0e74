import type { Severity } from "@/lib/engine/rules/model";

export interface IntakeEdit {
  id: string;
  severity: Severity;
  rule: string;
  fix: string;
}

/** The checks of how a file was saved. All are of the kind `format`. */
export const intakeEdits = [
  {
    id: "file-empty",
    severity: "error",
    rule: "A file must hold something.",
    fix: "Export the file again. If it has no records this term, leave it out and declare nothing to report.",
  },
  {
    id: "optional-file-empty",
    severity: "warning",
    rule: "A file that is sent should hold records.",
    fix: "If it should have records this term, export it again. Otherwise nothing needs to change.",
  },
  {
    id: "file-wrong-kind",
    severity: "error",
    rule: "A file must be fixed-width text, CSV, XLSX, or a ZIP of these.",
    fix: "Send the data file that your student system exported, or save the table as XLSX or CSV.",
  },
  {
    id: "file-not-recognized",
    severity: "error",
    rule: "A file must hold lines that start with a record code, or a table with known column headings.",
    fix: "Check that this is the right file for this collection. A table needs a row of headings above its data.",
  },
  {
    id: "file-password-protected",
    severity: "error",
    rule: "A ZIP or workbook must open without a password.",
    fix: "Save a copy without the password and send that.",
  },
  {
    id: "file-damaged",
    severity: "error",
    rule: "A file must be readable to its end.",
    fix: "Make the file again from its source, and wait for any copy or download to finish before you send it.",
  },
  {
    id: "file-over-limit",
    severity: "error",
    rule: "A file must stay within the limits on unpacked size, nesting, number of files and lines, and line length.",
    fix: "Send only this collection's data files, without archives inside archives, and with one record on each line.",
  },
  {
    id: "line-padding-ambiguous",
    severity: "warning",
    rule: "A line with accented letters must show whether it was padded by characters or by bytes.",
    fix: "Check the values that follow the accented letters. Keeping the line's trailing blanks removes the doubt.",
  },
  {
    id: "table-ambiguous",
    severity: "error",
    rule: "A table's name or its columns must say which table it is.",
    fix: "Name the file or sheet after its table, or add the columns that set the table apart.",
  },
  {
    id: "sheet-not-read",
    severity: "warning",
    rule: "Each sheet of a workbook should be a known table.",
    fix: "If the sheet holds data to report, put the column headings above it. Otherwise nothing needs to change.",
  },
  {
    id: "column-missing",
    severity: "error",
    rule: "A table must have its key columns.",
    fix: "Add the column, or correct the spelling of its heading.",
  },
  {
    id: "column-repeated",
    severity: "error",
    rule: "A table must not have two columns for one element.",
    fix: "Remove or rename one of the two columns.",
  },
  {
    id: "column-unknown",
    severity: "warning",
    rule: "Each column should be an element of its table.",
    fix: "Correct the spelling of the heading, or remove the column.",
  },
  {
    id: "column-may-lack-zeros",
    severity: "warning",
    rule: "A column of ids or codes should not look as if Excel has dropped its leading zeros.",
    fix: "Compare the values with your student system. If zeros are missing, export them again into a column formatted as Text.",
  },
  {
    id: "row-too-many-cells",
    severity: "error",
    rule: "A row must not have more values than there are headings.",
    fix: "Put double quotes around any value that holds the separator, or save the file from a spreadsheet program.",
  },
  {
    id: "row-too-few-cells",
    severity: "warning",
    rule: "A row should have a value, or a blank, for every heading.",
    fix: "Check that each value is under its own heading, and put back any separator that is missing.",
  },
  {
    id: "row-cut-short",
    severity: "error",
    rule: "A file must not stop in the middle of a row.",
    fix: "Download or export the file again, as rows may be missing after this one. If it is whole, end it with a line end.",
  },
  {
    id: "row-broken-quotes",
    severity: "error",
    rule: "A value that opens with a double quote must close with one.",
    fix: 'Close the quote. Inside a quoted value, write a double quote twice ("").',
  },
  {
    id: "cell-scientific-notation",
    severity: "error",
    rule: "An id or code must not be in scientific notation.",
    fix: "Export the data again, and format the column as Text before it goes into Excel. The lost digits cannot be recovered from this file.",
  },
  {
    id: "cell-formula-error",
    severity: "error",
    rule: "A cell must hold a value, not a formula's error.",
    fix: "Correct the formula or type the value, then save the file again.",
  },
  {
    id: "cell-formula-unsaved",
    severity: "error",
    rule: "A formula must have its result saved with it.",
    fix: "Open the workbook in Excel and save it, or have the program that wrote it put values in place of formulas.",
  },
  {
    id: "cell-merged",
    severity: "error",
    rule: "A cell must not be merged with the one above it.",
    fix: "Unmerge the cells, and give each row its own value.",
  },
  {
    id: "cell-id-with-separators",
    severity: "error",
    rule: "An id must not have thousands separators.",
    fix: "Format the column as Text, and export the ids into it again.",
  },
  {
    id: "cell-does-not-fit",
    severity: "error",
    rule: "A cell must fit the columns that its element has in the record.",
    fix: "Write the value as the element's picture asks, with the column formatted as Text.",
  },
  {
    id: "cell-ambiguous",
    severity: "error",
    rule: "A cell must have only one reading.",
    fix: "Write the value in full, as the element's picture asks, with the column formatted as Text.",
  },
] as const satisfies readonly IntakeEdit[];

export type IntakeEditId = (typeof intakeEdits)[number]["id"];
