import { withQuery } from "@/components/ui/paths";

export function submissionPath(id: string, page = "", query: object = {}): string {
  return withQuery(`/submissions/${id}${page && `/${page}`}`, query);
}

/** `result` is the number of an earlier result, when one is being read. */
export function storedRecordPath(
  id: string,
  { record, ordinal }: { record: string; ordinal: number },
  result?: string | number,
): string {
  return submissionPath(id, `records/${encodeURIComponent(record)}/${ordinal}`, { result });
}

export function downloadPath(id: string, file: string, query: object = {}): string {
  return withQuery(`/api/v1/submissions/${id}/${file}`, query);
}

export function uploadPath(windowId: string, query: { for?: string } = {}): string {
  return withQuery(`/windows/${windowId}/upload`, query);
}
