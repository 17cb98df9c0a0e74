import { newAllowance } from "@/lib/intake/archive/allowance";
import { listEntries } from "@/lib/intake/archive/list-entries";
import { fileOfBytes } from "@/lib/intake/input-file";
import { collect } from "@/lib/intake/testing/read-file";
import { readRows } from "@/lib/intake/xlsx/read-rows";
import { readWorkbook } from "@/lib/intake/xlsx/read-workbook";

/** The cells of a written workbook, by sheet name. */
export async function sheetsOf(stream) {
  const workbook = await readWorkbook(await listEntries(fileOfBytes("a.xlsx", await collect(stream)), newAllowance()));
  const sheets = {};
  for (const { name, part } of workbook.sheets) {
    sheets[name] = [];
    for await (const { rows } of readRows(part, [], workbook.formats))
      sheets[name].push(...rows.map(({ cells }) => cells));
  }
  return sheets;
}
