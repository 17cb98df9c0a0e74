import { withQuery } from "@/components/ui/paths";

export function receiptPath(submissionId: string, number: string): string {
  return withQuery(`/submissions/${submissionId}/receipt`, { number });
}

export function boardPath(windowId: string, query: object = {}): string {
  return withQuery(`/review/${windowId}`, query);
}

export function setUpPath(windowId: string): string {
  return `/admin/windows/${windowId}`;
}

export function collegePath(windowId: string, code: string): string {
  return `/windows/${windowId}/colleges/${code}`;
}
