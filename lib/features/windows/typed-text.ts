/** People paste student ids into comments and reasons. So such text is masked, and what is left is encrypted. */
import { z } from "zod";
import { openChunk, sealChunk } from "@/lib/platform/crypto/sealed-chunks";
import { maskSsnLike } from "@/lib/shared/ssn";

const MAX_LENGTH = 4000;
// A course's control number also has nine digits, and colleges need to quote it.
const CONTROL_NUMBER = /\b(CCC\d{9})\b/;

export function typedText(whenEmpty: string): z.ZodType<string> {
  return z.string(whenEmpty).trim().min(1, whenEmpty).max(MAX_LENGTH, "Use at most 4,000 characters.");
}

export function maskTypedText(text: string): string {
  return text
    .split(CONTROL_NUMBER)
    .map((piece, index) => (index % 2 === 1 ? piece : maskSsnLike(piece)))
    .join("");
}

/** `ownerId` is the id of the row that will hold the text, which opens under no other. */
export async function sealText(text: string, ownerId: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await sealChunk(Buffer.from(maskTypedText(text)), { originalId: ownerId, position: 0 }));
}

export async function unsealText(sealed: Uint8Array, ownerId: string): Promise<string> {
  return (await openChunk(sealed, { originalId: ownerId, position: 0 })).toString();
}
