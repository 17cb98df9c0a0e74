import { settings } from "@/lib/platform/config/settings";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS"];

/** Whether a request that would change something fails to show that one of the portal's own pages sent it. */
export function isCrossSiteChange({ method, headers }: Pick<Request, "method" | "headers">): boolean {
  if (SAFE_METHODS.includes(method)) return false;
  const site = headers.get("sec-fetch-site");
  if (site) return site !== "same-origin";
  // Browsers send Sec-Fetch-Site only to HTTPS and loopback addresses, but they always send Origin.
  const origin = URL.parse(headers.get("origin") ?? "");
  return !origin || (origin.origin !== settings().publicUrl && origin.host !== headers.get("host"));
}
