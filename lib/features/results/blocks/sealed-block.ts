import { openChunk, sealChunk, type ChunkPlace } from "@/lib/platform/crypto/sealed-chunks";

export interface BlockAddress {
  resultId: number;
  list: string;
  first: number;
}

/** About how much larger a block is when open. A wrong guess costs only time. */
const EXPANSION = 8;

export function sealBlock(bytes: Uint8Array, address: BlockAddress): Promise<Buffer> {
  return sealChunk(bytes, placeOf(address));
}

export function openBlock(sealed: Uint8Array, address: BlockAddress): Promise<Buffer> {
  return openChunk(sealed, placeOf(address), EXPANSION * sealed.length);
}

export function placeOf({ resultId, list, first }: BlockAddress): ChunkPlace {
  return { originalId: `results/${resultId}/${list}`, position: first };
}
