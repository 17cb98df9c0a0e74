import { newAllowance } from "@/lib/engine/intake/archive/allowance";
import { listEntries } from "@/lib/engine/intake/archive/list-entries";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { collect } from "@/lib/engine/intake/testing/read-file";
import { readRows } from "@/lib/engine/intake/xlsx/read-rows";
import { readWorkbook } from "@/lib/engine/intake/xlsx/read-workbook";
import { findWorkbookPart } from "@/lib/engine/intake/xlsx/relationships";

/** The cells of a written workbook, by sheet name. */
export async function sheetsOf(stream) {
  const parts = await listEntries(fileOfBytes("a.xlsx", await collect(stream)), newAllowance());
  const workbook = await readWorkbook(await findWorkbookPart(parts), parts);
  const sheets = {};
  for (const { name, part } of workbook.sheets) {
    sheets[name] = [];
    for await (const { rows } of readRows(part, workbook, [])) sheets[name].push(...rows.map(({ cells }) => cells));
  }
  return sheets;
}
