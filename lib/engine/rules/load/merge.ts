const LIMITS = ["over", "under", "atLeast", "someButNotAll"];

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Mappings merge by key, and anything else is replaced. Neither side is changed. */
export function merge<Rules extends object>(base: Rules, change: object): Rules {
  const merged = { ...base } as Record<string, unknown>;
  for (const [key, value] of Object.entries(change)) {
    let before = merged[key];
    // A share has one limit, so a new one takes the place of the old.
    if (key === "share" && isMapping(before) && isMapping(value) && LIMITS.some((limit) => limit in value))
      before = Object.fromEntries(Object.entries(before).filter(([name]) => !LIMITS.includes(name)));
    const isWhole = key === "examples";
    merged[key] = isMapping(before) && isMapping(value) && !isWhole ? merge(before, value) : value;
  }
  return merged as Rules;
}

export function mapValues<From, To>(
  mapping: Readonly<Record<string, From>> | undefined,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(mapping ?? {}).map(([key, value]) => [key, convert(value, key)]));
}
