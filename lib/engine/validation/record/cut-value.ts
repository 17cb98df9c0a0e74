const BLANK = 32;

/** The value in some columns of a line. Only blanks are padding: a trailing tab is kept, to be named as a fault. */
export function cutValue(text: string, start: number, width: number): string {
  let end = Math.min(start + width, text.length);
  while (end > start && text.charCodeAt(end - 1) === BLANK) end--;
  return end > start ? text.slice(start, end) : "";
}
