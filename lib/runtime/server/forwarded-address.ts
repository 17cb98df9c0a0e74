/**
 * The address that a request really came from. Each trusted proxy appends its peer to X-Forwarded-For;
 * whatever stands before those entries was written by the client.
 */
export function forwardedAddress(peer: string, forwardedFor: string | undefined, trustedProxies: number): string {
  const hops = [...(forwardedFor?.split(",") ?? []), peer].map((hop) => hop.trim());
  return hops[Math.max(0, hops.length - 1 - trustedProxies)];
}
