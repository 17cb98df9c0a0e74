/**
 * Parts a long list into what is shown and what waits behind a disclosure, each in its order.
 * An item that matters is always shown, and others fill the room that is left.
 */
export function fold<Item>(
  items: readonly Item[],
  room: number,
  matters: (item: Item) => boolean,
): { shown: Item[]; folded: Item[] } {
  const rest = items.filter((item) => !matters(item));
  const over = rest.slice(Math.max(0, room - (items.length - rest.length)));
  // A disclosure takes as much room as an item or two.
  const folded = over.length > 2 ? over : [];
  return { shown: items.filter((item) => !folded.includes(item)), folded };
}
