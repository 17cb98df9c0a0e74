export const MASK = "*";

/** Keeps the last four characters and the length. */
export function maskIdentifier(value: string): string {
  return value.length <= 4 ? value : MASK.repeat(value.length - 4) + value.slice(-4);
}

/** The one pattern for what could be a Social Security number: nine digits or more, or its three groups set apart. */
export const SSN_LIKE = /\d{9,}|\d{3}[-._ \u2010-\u2015]\d{2}[-._ \u2010-\u2015]\d{4}/;
const EVERY_SSN_LIKE = new RegExp(SSN_LIKE, "g");

/** Hides anything shaped like a Social Security number, keeping the text's length. */
export function maskSsnLike(text: string): string {
  return text.length < 9 || !SSN_LIKE.test(text)
    ? text
    : text.replace(EVERY_SSN_LIKE, (run) => MASK.repeat(run.length));
}

/** For a line whose columns cannot be trusted, where any digit could belong to an identifier. */
export function maskDigits(text: string): string {
  return text.replace(/\d/g, MASK);
}
