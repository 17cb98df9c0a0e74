import { columnLetters } from "@/lib/engine/intake/table/check-header";
import type { Cell } from "./rows";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const LONGEST_CELL = 32_767;
/** Positions in the style sheet's list of cell formats. */
const TEXT_STYLE = 1;
const HEADING_STYLE = 2;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Markup, the characters that XML forbids or would change, and text that looks like their escape. */
const SPECIAL = /[&<>"]|[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[0-9a-fA-F]{4})/gu;

function escapeXml(text: string): string {
  return text.replace(
    SPECIAL,
    (found) => ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export function rowXml(cells: readonly Cell[], line: number): string {
  const style = line === 1 ? HEADING_STYLE : TEXT_STYLE;
  const xml = cells.map((cell, column) => {
    if (cell == null || cell === "") return "";
    const reference = columnLetters(column) + line;
    if (typeof cell === "number" && Number.isFinite(cell)) return `<c r="${reference}" s="0"><v>${cell}</v></c>`;
    const text = escapeXml(String(cell).slice(0, LONGEST_CELL));
    return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${line}">${xml.join("")}</row>`;
}

/** Whole columns are formatted as text, so what someone types into a template keeps its zeros too. */
export function sheetStart(widths: readonly number[]): string {
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${TEXT_STYLE}" customWidth="1"/>`,
  );
  return (
    `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `${columns.length > 0 ? `<cols>${columns.join("")}</cols>` : ""}<sheetData>`
  );
}

/** `filtered` gives the size of a table whose headings get filter buttons. */
export function sheetEnd(filtered?: { columns: number; rows: number }): string {
  const filter = filtered ? `<autoFilter ref="A1:${columnLetters(filtered.columns - 1)}${filtered.rows}"/>` : "";
  // Without `ignoredErrors`, Excel flags every id as a number stored as text.
  const ignored = '<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors>';
  return `</sheetData>${filter}${ignored}</worksheet>`;
}

const STYLES =
  `<styleSheet xmlns="${MAIN}">` +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

export function sheetPath(index: number): string {
  return `xl/worksheets/sheet${index + 1}.xml`;
}

/** Every part of a workbook but its sheets, by path. */
export function workbookParts(sheetNames: readonly string[]): [path: string, xml: string][] {
  const each = (xml: (name: string, index: number) => string): string => sheetNames.map(xml).join("");
  const relationship = (id: string, kind: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`;
  const relationships = (xml: string): string =>
    `<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`;
  const override = (path: string, kind: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT}.${kind}+xml"/>`;

  return Object.entries({
    "[Content_Types].xml":
      `<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${override("xl/workbook.xml", "sheet.main")}${override("xl/styles.xml", "styles")}` +
      `${each((_, index) => override(sheetPath(index), "worksheet"))}</Types>`,
    "_rels/.rels": relationships(relationship("rId1", "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml":
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>` +
      `${each((name, index) => `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      each((_, index) => relationship(`rId${index + 1}`, "worksheet", sheetPath(index).slice("xl/".length))) +
        relationship(`rId${sheetNames.length + 1}`, "styles", "styles.xml"),
    ),
    "xl/styles.xml": STYLES,
  }).map(([path, xml]) => [path, DECLARATION + xml]);
}
