/** PostgreSQL cannot hold a NUL or half a surrogate pair. One character takes its place, so columns stay put. */
export function storableText(text: string): string {
  return text.replaceAll("\0", "\uFFFD").toWellFormed();
}

/** The same for every string in a value that is to be stored as JSON. */
export function storableJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!json.includes("\\u")) return json;
  return json.replace(/\\(?:u0000|ud[89a-f]..|(.))/g, (escape, other?: string) => (other ? escape : "\uFFFD"));
}
