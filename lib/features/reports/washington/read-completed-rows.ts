import { Prisma } from "@/lib/platform/db/generated/client";
import { inParts, type OpenedResult } from "@/lib/features/results/queries/open-result";
import { queryInOrder } from "@/lib/features/results/queries/query-in-order";
import type { RecordDetails } from "@/lib/engine/validation/types";

export interface StoredRow {
  ordinal: number;
  fileIndex: number;
  line: number;
  details: RecordDetails;
}

const BATCH = 1000;

/** A table's stored rows in the order sent, a batch at a time, without those that the dictionary leaves out. */
export async function* readCompletedRows({ where }: OpenedResult, record: string): AsyncIterable<StoredRow> {
  for (let after = 0; ;) {
    const rows = await queryInOrder<StoredRow>(Prisma.sql`
      SELECT ordinal, "fileIndex", line, details - 'explanations' AS details FROM "Record"
      WHERE "resultId" = ${where.resultId} AND record = ${record} AND ordinal > ${after} AND ${inParts(where)}
      ORDER BY ordinal LIMIT ${BATCH}`);
    yield* rows.filter(({ details }) => details && !details.leftOut);
    if (rows.length < BATCH) return;
    after = rows[rows.length - 1].ordinal;
  }
}
