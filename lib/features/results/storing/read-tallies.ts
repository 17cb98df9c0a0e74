import { db } from "@/lib/platform/db/client";
import { TALLIES } from "../blocks/lists";
import { openBlock } from "../blocks/sealed-block";
import type { ValueCount } from "../value-tallies";

/** By bucket, and not yet masked. Null for a result that is pruned, or that release 0.1.0 checked. */
export async function readTallies(resultId: number): Promise<Map<number, ValueCount[]> | null> {
  const address = { resultId, list: TALLIES, first: 0 };
  const block = await db().sealedBlock.findUnique({ where: { resultId_list_first: address } });
  return block && new Map(JSON.parse((await openBlock(block.sealed, address)).toString()));
}
