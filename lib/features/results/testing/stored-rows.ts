import { db } from "@/lib/platform/db/client";
import { FINDINGS, recordList } from "../blocks/lists";
import { collect, streamRows } from "../blocks/read-blocks";

export function storedFindings(resultId: number) {
  return collect(streamRows({ resultId, list: FINDINGS }));
}

/** The codes of the records that a result has stored. */
export async function storedCodes(resultId: number) {
  const blocks = await db().sealedBlock.groupBy({ by: ["list"], where: { resultId }, orderBy: { list: "asc" } });
  return blocks.flatMap(({ list }) => /^records\/([^/]+)$/.exec(list)?.[1] ?? []);
}

/** By code, then in the order sent. */
export async function storedRecords(resultId: number) {
  const codes = await storedCodes(resultId);
  return (await Promise.all(codes.map((code) => collect(streamRows({ resultId, list: recordList(code) }))))).flat();
}
