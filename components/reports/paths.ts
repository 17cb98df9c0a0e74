import { withQuery } from "@/components/ui/paths";
import type { ReportHeading } from "@/lib/features/reports/accepted/open-report";
import type { ReportQuery } from "@/lib/features/reports/accepted/report-schema";

export const FTES_REPORT_PATH = "/reports/ftes";
export const WABERS_REPORTS_PATH = "/reports/wabers";

export function reportPath(query: ReportQuery = {}): string {
  return withQuery("/reports", query);
}

/** The query that gives this report again. */
export function queryOf({ collection, term, organization }: ReportHeading): ReportQuery {
  return { collection, term: term?.code, college: organization?.code };
}
