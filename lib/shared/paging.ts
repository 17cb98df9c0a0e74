import { z } from "zod";

const MAX_PAGE_SIZE = 1000;

export const pagingQuery = z.object({
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  pageSize: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(50),
});

export type PagingQuery = z.output<typeof pagingQuery>;

export const pagingFields = {
  page: z.int(),
  pageSize: z.int(),
  total: z.int(),
  nextPage: z.int().nullable().describe("Null on the last page."),
};

export type Paging = z.output<z.ZodObject<typeof pagingFields>>;

export function skipAndTake({ page, pageSize }: PagingQuery): { skip: number; take: number } {
  return { skip: (page - 1) * pageSize, take: pageSize };
}

export function pagingOf({ page, pageSize }: PagingQuery, total: number): Paging {
  return { page, pageSize, total, nextPage: page * pageSize < total ? page + 1 : null };
}

/** One page of a list that is short enough to load whole, under the given name. */
export function pageOf<Name extends string, Item>(
  name: Name,
  all: readonly Item[],
  query: PagingQuery,
): Record<Name, Item[]> & Paging {
  const { skip, take } = skipAndTake(query);
  const items = { [name]: all.slice(skip, skip + take) } as Record<Name, Item[]>;
  return { ...items, ...pagingOf(query, all.length) };
}
