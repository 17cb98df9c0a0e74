import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { standingSchema } from "@/lib/runtime/http/schemas/review";
import { windowSchema } from "@/lib/runtime/http/schemas/window";
import { boardQuery, getBoard } from "@/lib/features/review/board/get-board";

export const GET = route(
  {
    permission: "review:read",
    summary: "List every college's status in a window",
    query: boardQuery.extend(pagingQuery.shape),
    response: z.object({
      window: windowSchema,
      tally: z.record(z.string(), z.int()).describe("Colleges by status, whatever the filter."),
      rows: z.array(standingSchema),
      ...pagingFields,
    }),
  },
  async ({ actor, params, query }) => {
    const board = await getBoard(actor, params.id, query);
    return { ...board, ...pageOf("rows", board.rows, query) };
  },
);
