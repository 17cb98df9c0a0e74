import { withQuery } from "@/components/ui/paths";
import type { Standing } from "@/lib/features/review/load-standings";
import type { Finding } from "@/lib/engine/validation/types";

export function submissionPath(id: string, page = "", query: object = {}): string {
  return withQuery(`/submissions/${id}${page && `/${page}`}`, query);
}

/** A college's newest version, cut to its own part when its district sent it. */
export function standingPath({ submission, organization }: Standing): string | null {
  const isPart = submission && submission.senderId !== organization.id && submission.resultId !== null;
  return submission && submissionPath(submission.id, "", { college: isPart && organization.code });
}

/** `result` is the number of an earlier result, when one is being read. */
export function storedRecordPath(
  id: string,
  { record, ordinal }: { record: string; ordinal: number },
  result?: string | number,
): string {
  return submissionPath(id, `records/${encodeURIComponent(record)}/${ordinal}`, { result });
}

/** That of a quality edit leads to the records that it counted. One about a whole file has no record to open. */
export function recordPathOf(
  id: string,
  { record, ordinal, kind, edit, college }: Finding & { ordinal: number | null },
  result?: string,
): string | undefined {
  if (kind === "quality" && record) return submissionPath(id, "records", { result, college, edit });
  return record === null || ordinal === null ? undefined : storedRecordPath(id, { record, ordinal }, result);
}

export function apiPath(id: string, rest: string, query: object = {}): string {
  return withQuery(`/api/v1/submissions/${id}/${rest}`, query);
}

export function uploadPath(windowId: string, query: { for?: string } = {}): string {
  return withQuery(`/windows/${windowId}/upload`, query);
}
