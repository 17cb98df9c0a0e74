import { createCipheriv, createDecipheriv, createHmac } from "node:crypto";
import { deriveKey, type MasterKey } from "@/lib/platform/config/keys";

/*
 * A pseudonym is one AES block: the identifier's length, its bytes, and zeros. Enciphering blocks one by one (ECB)
 * is the point here, since equal identifiers must give equal pseudonyms. An identifier that does not fit is hashed
 * into its block, and so cannot be recovered.
 */
const BLOCK = 16;
const LONGEST = BLOCK - 1;
const HASHED = 0xff;
const CIPHER = "aes-256-ecb";

/** The pseudonyms of the identifiers, 16 bytes each, end to end. */
export function pseudonymBytes(identifiers: readonly string[]): Buffer {
  const blocks = Buffer.alloc(identifiers.length * BLOCK);
  identifiers.forEach((identifier, index) => fillBlock(blocks, index * BLOCK, identifier));
  return createCipheriv(CIPHER, deriveKey("pseudonym"), null).setAutoPadding(false).update(blocks);
}

/** As PostgreSQL writes a uuid. */
export function pseudonymsOf(identifiers: readonly string[]): string[] {
  const hex = pseudonymBytes(identifiers).toString("hex");
  return identifiers.map((_, index) =>
    hex.slice(index * 2 * BLOCK, (index + 1) * 2 * BLOCK).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
  );
}

export function pseudonymOf(identifier: string): string {
  return pseudonymsOf([identifier])[0]!;
}

/** The identifiers in clear, for audited reveals only. Null for no pseudonym, or one of an over-long identifier. */
export function identifiersOf(pseudonyms: readonly (string | null)[]): (string | null)[] {
  const sealed = Buffer.alloc(pseudonyms.length * BLOCK);
  pseudonyms.forEach((pseudonym, index) => sealed.write(pseudonym?.replaceAll("-", "") ?? "", index * BLOCK, "hex"));
  const blocks = createDecipheriv(CIPHER, deriveKey("pseudonym"), null).setAutoPadding(false).update(sealed);
  return pseudonyms.map((pseudonym, index) => {
    const start = index * BLOCK + 1;
    const length = blocks[start - 1]!;
    return pseudonym === null || length > LONGEST ? null : blocks.toString("utf8", start, start + length);
  });
}

/** The same people's pseudonyms under another key. Both are 16 bytes each, end to end. */
export function rekeyPseudonyms(pseudonyms: Buffer, from: MasterKey, to: MasterKey): Buffer {
  const blocks = createDecipheriv(CIPHER, from.derive("pseudonym"), null).setAutoPadding(false).update(pseudonyms);
  return createCipheriv(CIPHER, to.derive("pseudonym"), null).setAutoPadding(false).update(blocks);
}

function fillBlock(blocks: Buffer, start: number, identifier: string): void {
  const length = Buffer.byteLength(identifier);
  if (length <= LONGEST) {
    blocks[start] = length;
    blocks.write(identifier, start + 1);
  } else {
    blocks[start] = HASHED;
    const digest = createHmac("sha256", deriveKey("long identifier")).update(identifier).digest();
    digest.copy(blocks, start + 1, 0, LONGEST);
  }
}
