const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const COMBINING_MARKS = /\p{M}/gu;

/**
 * Brings a value of at most `width` letters to exactly that many UTF-16 units. Only a field that is full loses
 * anything: the marks that have no composed form, then the characters that take two units.
 */
export function fitField(value: string, width: number): string {
  let fitted = value.normalize("NFC").replaceAll("\u00a0", " ").replace(/ +$/, "");
  if (fitted.length > width) fitted = fitted.replace(COMBINING_MARKS, "");
  if (fitted.length > width) fitted = fitted.replace(ASTRAL, "\ufffd");
  return fitted.padEnd(width).slice(0, width);
}

export function countLetters(value: string): number {
  return [...value.normalize("NFC").replace(COMBINING_MARKS, "")].length;
}
