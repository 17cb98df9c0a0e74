import { z } from "zod";
import { download } from "@/lib/api/download";
import { route } from "@/lib/api/route";
import { csvStream, xlsxStream } from "@/lib/spreadsheet";
import { exportBoard } from "@/lib/submissions/cycle/review/export-board";
import { boardQuery } from "@/lib/submissions/cycle/review/get-board";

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
