import type { RecordType, Rulebook } from "@/lib/engine/rules/model";
import { type CatalogEntry, editCatalog } from "@/lib/engine/validation/catalog";
import { dictionaryOfEdit, type ElementEntry } from "./entries";

export interface SearchResults {
  records: RecordType[];
  elements: ElementEntry[];
  edits: CatalogEntry[];
}

const MOST_WORDS = 12;

const simplify = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, " ")
    .trim();

/** Items in which every word starts a word: the id itself first, then matches in the id or name, then the rest. */
function rank<Item>(
  items: readonly Item[],
  query: string,
  texts: (item: Item) => [string, string, ...(string | undefined)[]],
): Item[] {
  const wanted = simplify(query);
  const words = wanted.split(" ").slice(0, MOST_WORDS);
  const holdsAll = (text: string): boolean => {
    const simple = ` ${simplify(text)}`;
    return words.every((word) => simple.includes(` ${word}`));
  };
  const ranks: Item[][] = [[], [], []];
  for (const item of items) {
    const [id, name, ...rest] = texts(item);
    if (simplify(id) === wanted) ranks[0].push(item);
    else if (holdsAll(`${id} ${name}`)) ranks[1].push(item);
    else if (holdsAll([id, name, ...rest].join(" "))) ranks[2].push(item);
  }
  return ranks.flat();
}

export function searchEdits(rules: Rulebook, query: string, state?: string): CatalogEntry[] {
  const edits = editCatalog(rules).filter(
    (edit) => !state || (dictionaryOfEdit(rules, edit)?.state ?? state) === state,
  );
  return rank(edits, query, ({ id, rule, elements, fix, note }) => [id, rule, ...elements, fix, note]);
}

export function searchDictionary(rules: Rulebook, query: string, state?: string): SearchResults {
  if (simplify(query) === "") return { records: [], elements: [], edits: [] };
  const types = rules.filter((each) => !state || each.state === state).flatMap((each) => each.recordTypes);
  const elements = types.flatMap((type) => type.elements.map((element) => ({ type, element })));
  return {
    records: rank(types, query, ({ code, name, description, aliases = [] }) => [code, name, description, ...aliases]),
    elements: rank(
      elements,
      query,
      ({ element: { id, name, description, aliases = [], positions = [], codes = [] } }) => [
        id,
        name,
        description,
        ...aliases,
        ...positions,
        ...codes.map(({ code, label }) => `${code} ${label}`),
      ],
    ),
    edits: searchEdits(rules, query, state),
  };
}
