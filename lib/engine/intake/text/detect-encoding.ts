/** `bytes` is UTF-8 wherever that is valid and Windows-1252 elsewhere, so a file may mix them or show an accent late. */
export type Encoding = "bytes" | "utf-16le" | "utf-16be";

export function detectEncoding(head: Uint8Array): Encoding {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";

  // With no byte-order mark, UTF-16 shows in the zero half of each plain letter.
  const pairs = Math.min(head.length >> 1, 512);
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [head[2 * pair], head[2 * pair + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (little > pairs * 0.75) return "utf-16le";
  return big > pairs * 0.75 ? "utf-16be" : "bytes";
}
