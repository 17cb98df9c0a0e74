import { z } from "zod";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { csvStream, xlsxStream } from "@/lib/engine/spreadsheet";
import { exportBoard } from "@/lib/features/review/board/export-board";
import { boardQuery } from "@/lib/features/review/board/get-board";

const TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export const GET = route(
  {
    permission: "review:read",
    summary: "Download a window's board as a spreadsheet",
    query: boardQuery.extend({ format: z.enum(["csv", "xlsx"]).default("csv") }),
    produces: Object.values(TYPES),
  },
  async ({ actor, params, query: { format, ...query } }) => {
    const { name, rows } = await exportBoard(actor, params.id, query);
    const body = format === "csv" ? csvStream(rows) : xlsxStream([{ name: "Board", rows }]);
    return download(body, `${name}.${format}`, TYPES[format]);
  },
);
