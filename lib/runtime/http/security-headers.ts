import { settings } from "@/lib/platform/config/settings";

/** For every answer, static files too. */
export function securityHeaders(): Map<string, string> {
  const headers = new Map([
    ["X-Content-Type-Options", "nosniff"],
    ["X-Frame-Options", "DENY"],
    ["Referrer-Policy", "same-origin"],
    ["Cross-Origin-Opener-Policy", "same-origin"],
    ["Cross-Origin-Resource-Policy", "same-origin"],
    ["Permissions-Policy", "camera=(), microphone=(), geolocation=(), payment=(), usb=()"],
  ]);
  if (settings().publicUrl.startsWith("https:")) headers.set("Strict-Transport-Security", "max-age=63072000");
  return headers;
}

/** Nothing that the API answers is a page, so nothing in it may run. */
export const DATA_POLICY = "default-src 'none'; frame-ancestors 'none'";

export function pagePolicy(nonce: string): string {
  // React's debugging needs eval, and reloaded styles arrive inline.
  const development = process.env.NODE_ENV === "development";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${development ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${development ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    "style-src-attr 'none'",
    "worker-src 'self'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
