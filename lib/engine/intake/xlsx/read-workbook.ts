import { formatNumber } from "@/lib/shared/format";
import { OverLimit } from "../archive/allowance";
import type { ByteStream } from "../byte-stream";
import { describeBytes, intakeLimits } from "../limits";
import { type NumberFormat, numberFormat } from "./number-formats";
import { damagedWorkbook, parseXml, unescapeText } from "./parse-xml";

export const WORKBOOK_PART = "xl/workbook.xml";

export interface Workbook {
  sheets: { name: string; part: ByteStream }[];
  /** By a cell's style number. */
  formats: NumberFormat[];
  /** Read anew for each sheet, so that a workbook holds no memory while it waits its turn. */
  readStrings(): Promise<string[]>;
}

export async function readWorkbook(parts: readonly ByteStream[]): Promise<Workbook> {
  const find = (path: string | undefined, limit: number): ByteStream | undefined => {
    const part = parts.find(({ name }) => name.toLowerCase() === path?.toLowerCase());
    if (part && part.size > limit) {
      throw new OverLimit(
        `A part of this workbook is larger than the limit of ${describeBytes(limit)}. Save its sheets as CSV.`,
      );
    }
    return part;
  };
  const book = find(WORKBOOK_PART, intakeLimits.workbookPartBytes);
  const relationships = find("xl/_rels/workbook.xml.rels", intakeLimits.workbookPartBytes);
  if (!book || !relationships) throw damagedWorkbook();

  const targets = new Map<string, { kind: string; path: string }>();
  await parseXml(relationships, {
    open(name, { Id, Type = "", Target = "" }) {
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      if (name === "Relationship") targets.set(Id, { kind: Type.slice(Type.lastIndexOf("/") + 1), path });
    },
  });
  const pathOf = (kind: string): string | undefined =>
    [...targets.values()].find((target) => target.kind === kind)?.path;

  const sheets: Workbook["sheets"] = [];
  let from1904 = false;
  await parseXml(book, {
    open(name, attributes) {
      if (name === "workbookPr" && attributes.date1904) from1904 = ["1", "true"].includes(attributes.date1904);
      if (name !== "sheet") return;
      const target = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
      if (target && target.kind !== "worksheet") return;
      const part = find(target?.path, Infinity);
      if (!part || sheets.some((sheet) => sheet.part === part)) throw damagedWorkbook();
      sheets.push({
        name: unescapeText(attributes.name ?? "")
          .replace(/\p{Cc}/gu, " ")
          .slice(0, 64)
          .toWellFormed(),
        part,
      });
    },
  });

  const styles = find(pathOf("styles"), intakeLimits.workbookPartBytes);
  const strings = find(pathOf("sharedStrings"), intakeLimits.sharedStringBytes);
  return {
    sheets,
    formats: styles ? await readFormats(styles, from1904) : [],
    readStrings: async () => (strings ? readStrings(strings) : []),
  };
}

async function readFormats(part: ByteStream, from1904: boolean): Promise<NumberFormat[]> {
  const custom = new Map<string, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = "";
  await parseXml(part, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (name === "numFmt" && section === "numFmts")
        custom.set(numFmtId, numberFormat(Number(numFmtId), formatCode.slice(0, 255), from1904));
      if (name === "xf" && section === "cellXfs")
        formats.push(custom.get(numFmtId) ?? numberFormat(Number(numFmtId), undefined, from1904));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return formats;
}

async function readStrings(part: ByteStream): Promise<string[]> {
  const strings: string[] = [];
  let current = "";
  let inText = false;
  let inPronunciation = false;
  await parseXml(part, {
    open(name) {
      if (name === "rPh") inPronunciation = true;
      inText = name === "t" && !inPronunciation;
    },
    text(text) {
      if (inText && current.length <= intakeLimits.lineLength) current += text;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inPronunciation = false;
      if (name !== "si") return;
      if (strings.push(unescapeText(current)) > intakeLimits.sharedStrings) {
        throw new OverLimit(
          `This workbook has more than the limit of ${formatNumber(intakeLimits.sharedStrings)} different texts. Save its sheets as CSV.`,
        );
      }
      current = "";
    },
  });
  return strings;
}
