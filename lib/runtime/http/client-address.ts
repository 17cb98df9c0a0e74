/** The web server sets this header itself, to the one address that it trusts. */
export function clientAddress(headers: Headers): string | undefined {
  return headers.get("x-forwarded-for")?.slice(0, 64) || undefined;
}
