import { openChunkSync, sealChunkSync } from "./sealed-chunks";

/** A column that holds one small JSON value, sealed. */
export interface SealedColumn<Value> {
  /** `owner` is the key of the row that will hold the value, which opens in no other row or column. */
  seal(value: Value, owner: string | number): Uint8Array<ArrayBuffer>;
  open(sealed: Uint8Array, owner: string | number): Value;
}

/** `name` is "Table.column", as keyed-columns.ts lists it. */
export function sealedColumn<Value>(name: string): SealedColumn<Value> {
  return {
    seal: (value, owner) =>
      new Uint8Array(
        sealChunkSync(Buffer.from(JSON.stringify(value)), { originalId: `${name}/${owner}`, position: 0 }),
      ),
    open: (sealed, owner) =>
      JSON.parse(openChunkSync(sealed, { originalId: `${name}/${owner}`, position: 0 }).toString()),
  };
}
