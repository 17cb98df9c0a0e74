import { formatNumber } from "@/lib/shared/format";
import { OverLimit } from "../archive/allowance";
import type { ByteStream } from "../byte-stream";
import { intakeLimits } from "../limits";
import { type NumberFormat, numberFormat } from "./number-formats";
import { damagedWorkbook, parseXml, unescapeText } from "./parse-xml";
import { findPart, pathOfKind, readTargets } from "./relationships";

const isTrue = (value = ""): boolean => value === "1" || value === "true";

export interface Workbook {
  sheets: { name: string; part: ByteStream }[];
  /** By a cell's style number. */
  formats: NumberFormat[];
  /** The program that wrote it left its formulas for Excel to work out, and may have put 0 for their results. */
  awaitsCalculation: boolean;
  /** Read anew for each sheet, so that a workbook holds no memory while it waits its turn. */
  readStrings(): Promise<string[]>;
}

export async function readWorkbook(book: ByteStream, parts: readonly ByteStream[]): Promise<Workbook> {
  const targets = await readTargets(parts, book.name);
  if (targets.size === 0) throw damagedWorkbook();

  const sheets: Workbook["sheets"] = [];
  let from1904 = false;
  let awaitsCalculation = false;
  await parseXml(book, {
    open(name, attributes) {
      if (name === "workbookPr" && attributes.date1904) from1904 = isTrue(attributes.date1904);
      if (name === "calcPr") awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (name !== "sheet") return;
      const target = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
      if (target && target.kind !== "worksheet") return;
      const part = findPart(parts, target?.path, Infinity);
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

  const styles = findPart(parts, pathOfKind(targets, "styles"));
  const strings = findPart(parts, pathOfKind(targets, "sharedStrings"), intakeLimits.sharedStringBytes);
  return {
    sheets,
    awaitsCalculation,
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
