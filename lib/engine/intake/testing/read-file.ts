import { expect } from "vitest";
import { zipStream } from "@/lib/engine/spreadsheet";
import { fileOfBytes } from "../input-file";
import { openSources } from "../open-sources";
import { layouts } from "./layouts";

export const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : content);
export const collect = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());

/** Everything in a file, having checked that each batch accounts for its lines. */
export async function readInput(file, types = layouts) {
  const all = { names: [], records: [], problems: [], lines: 0 };
  for (const source of await openSources(file, types)) {
    all.names.push(source.name);
    for await (const batch of source.read()) {
      expect(batch.blankLines).toBeGreaterThanOrEqual(0);
      expect(batch.records.length + batch.blankLines).toBe(batch.lines);
      for (const { piece, offset, ...record } of batch.records) {
        const bytes = piece && Buffer.from(piece.bytes.buffer, piece.bytes.byteOffset, piece.length);
        if (bytes) expect(bytes.toString("latin1", offset, offset + record.text.length)).toBe(record.text);
        all.records.push({ ...record, type: record.type?.code ?? null });
      }
      all.problems.push(...batch.problems);
      all.lines += batch.lines;
    }
  }
  return all;
}

export function readFile(content, name = "upload.dat", types = layouts) {
  return readInput(fileOfBytes(name, bytesOf(content)), types);
}

export function zipOf(files) {
  return collect(
    zipStream(
      Object.entries(files).map(([name, content]) => ({ name, content: new Blob([bytesOf(content)]).stream() })),
    ),
  );
}

/** A workbook laid out as Excel saves one. `sheets` gives each sheet's rows as XML. */
export function workbookOf(
  sheets,
  { strings = [], formats = [], properties = "", uncalculated = false, after = "" } = {},
) {
  const names = Object.keys(sheets);
  const relationship = (id, kind, target) =>
    `<Relationship Id="${id}" Type="http://example.test/${kind}" Target="${target}"/>`;
  const custom = formats.map((code, at) =>
    typeof code === "string" ? `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>` : "",
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === "string" ? 164 + at : code}"/>`);
  return zipOf({
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets><calcPr fullCalcOnLoad="${uncalculated}"/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => relationship(`s${at}`, "worksheet", `/xl/worksheets/${at}.xml`)).join("")}${relationship("a", "styles", "styles.xml")}${relationship("b", "sharedStrings", "sharedStrings.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${custom.join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((xml) => `<si>${xml}</si>`).join("")}</sst>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData>${after}</worksheet>`,
      ]),
    ),
  });
}
