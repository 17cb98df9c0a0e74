const ZERO = 48;

/** NaN unless the span is all digits. Edits call it for every record, and it is far quicker than a pattern. */
export function wholeNumber(text: string, from = 0, to = text.length): number {
  let number = from < to ? 0 : NaN;
  for (let position = from; position < to; position++) {
    const digit = text.charCodeAt(position) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    number = number * 10 + digit;
  }
  return number;
}
