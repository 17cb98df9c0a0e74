import { MASK } from "@/lib/shared/ssn";
import type { Row } from "@/lib/engine/rules/model";
import { sidOfEmplid } from "@/lib/states/washington/student/student-ids";
import { readClearRecords } from "@/lib/features/results/storing/read-clear-record";
import type { ReadRecord } from "@/lib/features/results/read-records";

type ClearRecords = AsyncIterator<{ line: number; row: Row | null }>;

async function advanceTo(records: ClearRecords, line: number): Promise<Row> {
  for (let next = await records.next(); !next.done; next = await records.next()) {
    if (next.value.line === line && next.value.row) return next.value.row;
  }
  throw new Error(`Line ${line} is not in its original.`);
}

function restore({ row: values, derived }: ReadRecord, sent: Row): Row {
  const masked = Object.keys(values).filter((id) => values[id].includes(MASK) && sent[id]);
  const restored = { ...values, ...Object.fromEntries(masked.map((id) => [id, sent[id]])) };
  return derived.includes("SID") ? { ...restored, SID: sidOfEmplid(sent.EMPLID) } : restored;
}

/**
 * Puts back the identifiers that are stored only masked, reading the originals in step with the rows. The engine is
 * not run again, since lookup tables or earlier quarters may have changed and the download must be what was judged.
 */
export async function* restoreIdentifiers(resultId: number, rows: AsyncIterable<ReadRecord>): AsyncIterable<Row> {
  let open: { fileIndex: number; records: ClearRecords } | undefined;
  try {
    for await (const stored of rows) {
      const { fileIndex, line } = stored;
      if (open?.fileIndex !== fileIndex) {
        await open?.records.return?.();
        open = { fileIndex, records: readClearRecords({ resultId, fileIndex })[Symbol.asyncIterator]() };
      }
      yield restore(stored, await advanceTo(open.records, line));
    }
  } finally {
    await open?.records.return?.();
  }
}
