/** A page's `searchParams`, once awaited. */
export type SearchParams = Record<string, string | string[] | undefined>;

/** The first value of each parameter, without the blank ones that an untouched filter sends. */
export function readQuery(params: SearchParams): Record<string, string> {
  const entries = Object.entries(params).map(([name, value]) => [name, [value].flat()[0]?.trim()]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

/** A path with a query string of the values that are set. */
export function withQuery(path: string, query: object): string {
  const entries = Object.entries(query).filter(([, value]) => value != null && value !== "" && value !== false);
  const text = new URLSearchParams(entries.map(([name, value]) => [name, String(value)])).toString();
  return text ? `${path}?${text}` : path;
}

/** The link with the longest path that the page is at or under, else the one that `covers` the page. */
export function findCurrent<Item extends { href: string; covers?: readonly string[] }>(
  items: readonly Item[],
  pathname: string,
): Item | undefined {
  const isUnder = (path: string): boolean => `${pathname}/`.startsWith(`${path}/`);
  const pathOf = (item: Item): string => item.href.split("?")[0];
  const [nearest] = items.filter((item) => isUnder(pathOf(item))).sort((a, b) => pathOf(b).length - pathOf(a).length);
  return nearest ?? items.find(({ covers }) => covers?.some(isUnder));
}
