import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { standingSchema } from "@/lib/runtime/http/schemas/review";
import { windowSchema } from "@/lib/runtime/http/schemas/window";
import { boardQuery, getBoard } from "@/lib/features/review/board/get-board";
import { groupBoard } from "@/lib/features/review/board/group-board";
import { tally } from "@/lib/features/review/board/load-board";

export const GET = route(
  {
    permission: "review:read",
    summary: "List every college's status in a window",
    query: boardQuery.extend(pagingQuery.shape),
    response: z.object({
      window: windowSchema,
      tally: z.record(z.string(), z.int()).describe("Colleges by status, whatever the filter."),
      rows: z.array(standingSchema),
      groups: z
        .array(
          z.object({
            key: z.string(),
            title: z.string(),
            colleges: z.array(z.string()),
            tally: z.record(z.string(), z.int()),
          }),
        )
        .optional()
        .describe("With `group`: every filtered row's code by status or district, whatever the page."),
      ...pagingFields,
    }),
  },
  async ({ actor, params, query }) => {
    const board = await getBoard(actor, params.id, query);
    const groups =
      query.group && query.group !== "none"
        ? groupBoard(board.rows, query.group).map(({ rows, ...group }) => ({
            ...group,
            colleges: rows.map(({ organization }) => organization.code),
            tally: tally(rows),
          }))
        : undefined;
    return { ...board, groups, ...pageOf("rows", board.rows, query) };
  },
);
