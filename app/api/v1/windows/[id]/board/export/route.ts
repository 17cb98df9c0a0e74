import { exportBoard } from "@/lib/features/review/board/export-board";
import { boardQuery } from "@/lib/features/review/board/get-board";
import { downloadSheet, SHEET_TYPES, sheetFormat } from "@/lib/runtime/http/download-sheet";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "review:read",
    summary: "Download a window's board as a spreadsheet",
    query: boardQuery.omit({ group: true }).extend({ format: sheetFormat }),
    produces: Object.values(SHEET_TYPES),
  },
  async ({ actor, params, query: { format, ...query } }) =>
    downloadSheet(format, "Board", await exportBoard(actor, params.id, query)),
);
