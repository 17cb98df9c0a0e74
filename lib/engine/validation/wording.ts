/** "A", "A or B", "A, B or C". */
export function sayList(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length <= 1 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

const LONGEST_QUOTE = 40;

/** Quotes a value so that blanks and invisible characters can be seen. */
export function quote(value: string): string {
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return `"${short.replaceAll("\t", "→").replace(/\p{C}/gu, "�")}"`;
}

/** "birth date (SB03)". */
export function sayElement({ name, id }: { name: string; id: string }): string {
  return `${name} (${id})`;
}
