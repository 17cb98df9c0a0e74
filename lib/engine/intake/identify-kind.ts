import { Unreadable } from "./problem";

/** What macOS, Windows and Excel leave in a folder. */
export const CLUTTER = /(^|\/)(__MACOSX\/|\._|~\$|\.~lock\.|(\.DS_Store|\.localized|Icon |Thumbs\.db|desktop\.ini)$)/i;

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\s*%PDF-/, "a PDF document"],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^(II\*\0|MM\0\*)/, "a TIFF image"],
  [/^BM.{4}\0{4}/s, "a bitmap image"],
  [/^RIFF.{4}WEBP/s, "a WebP image"],
  [/^.{4}ftyp/s, "a photo or video"],
  [/^\{\\rtf/, "a Rich Text document"],
  [/^.\x8b.[\0- ]/s, "a gzip archive. Unpack it, or pack the files as a ZIP"],
  [/^7z\xbc\xaf/, "a 7-Zip archive. Unpack it, or pack the files as a ZIP"],
  [/^Rar!/, "a RAR archive. Unpack it, or pack the files as a ZIP"],
  [/^.{257}ustar/s, "a tar archive. Unpack it, or pack the files as a ZIP"],
  [/^.{4}Standard (Jet|ACE) DB/s, "an Access database. Export its tables as XLSX or CSV"],
  [/^SQLite format 3/, "an SQLite database. Export its tables as CSV"],
  [/^-----BEGIN PGP/, "encrypted with PGP. Send the file as it was before encryption"],
  [/^(MZ.{0,62}\0|\x7fELF)/s, "a program"],
  [/^L\0\0\0.{4}\0{4}\xc0/s, "a Windows shortcut. Send the file that it points to"],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "UTF-32 text. Save it as UTF-8"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html|table)/i, "a web page. If it opens in Excel, save it there as XLSX"],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, "an XML document. If it opens in Excel, save it there as XLSX"],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, "a JSON document"],
  [/^\xe2[\xc1-\xe9][\xf0-\xf9]{6}/, "mainframe (EBCDIC) text. Transfer it again in text mode"],
];

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

export function isZip(head: Uint8Array): boolean {
  return head[0] === 0x50 && head[1] === 0x4b && [3, 5, 7].includes(head[2]) && head[3] === head[2] + 1;
}

/** Throws for a kind of file that is known by its first bytes and cannot hold records. */
export function refuseForeignKind(name: string, head: Uint8Array): void {
  const start = startOf(head);
  if (start.startsWith("\xd0\xcf\x11\xe0")) throw refusalOfOfficeFile(name, head);
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (kind) throw new Unreadable("file-wrong-kind", `This file is ${kind}.`);
}

/** Office's older container holds .xls and .doc files, and newer ones once they have a password. */
function refusalOfOfficeFile(name: string, head: Uint8Array): Unreadable {
  const streamNames = new TextDecoder("utf-16le").decode(head);
  if (
    /Encrypt(edPackage|ionInfo)/.test(streamNames) ||
    (/\.xls[xm]$/i.test(name) && !streamNames.includes("Workbook"))
  ) {
    return new Unreadable("file-password-protected", "This workbook is protected by a password.");
  }
  if (streamNames.includes("WordDocument") || /\.doc$/i.test(name)) {
    return new Unreadable("file-wrong-kind", "This file is a Word document.");
  }
  const isWorkbook = streamNames.includes("Workbook") || /\.xls$/i.test(name);
  return new Unreadable(
    "file-wrong-kind",
    isWorkbook
      ? "This file is an Excel 97-2003 workbook (.xls). Save it in Excel as .xlsx or CSV."
      : "This file is an older Microsoft Office document. If it is a workbook (.xls), save it in Excel as .xlsx or CSV.",
  );
}

const ZIPPED_KINDS: readonly (readonly [string, string])[] = [
  ["word/document.xml", "a Word document"],
  ["ppt/presentation.xml", "a PowerPoint presentation"],
  ["xl/workbook.bin", "an Excel binary workbook (.xlsb). Save it in Excel as .xlsx"],
  ["META-INF/manifest.xml", "an OpenDocument file. If it is a spreadsheet, save it as .xlsx or CSV"],
  ["Index/Document.iwa", "an Apple Numbers or Pages document. Export it as Excel or CSV"],
];

/** Throws for a document that is a ZIP only on the inside. */
export function refuseZippedDocument(paths: readonly string[]): void {
  const kind = ZIPPED_KINDS.find(([path]) => paths.includes(path))?.[1];
  if (kind) throw new Unreadable("file-wrong-kind", `This file is ${kind}.`);
}
