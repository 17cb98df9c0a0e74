/** A list of findings or records is cut into blocks of this many positions or ordinals. Stored blocks depend on it. */
export const BLOCK_ROWS = 256;

/** Records are listed under their code. */
export const FINDINGS_LIST = "";

export function firstOfBlock(key: number): number {
  return Math.floor(key / BLOCK_ROWS) * BLOCK_ROWS;
}
