/** The content security policy forbids style attributes, so every length is an SVG attribute, in percent. */
export function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(2)}%`;
}

/** Lengths start at zero and are in proportion, but for a sliver that keeps a tiny value from looking like none. */
export function lengthOf(value: number, most: number): number {
  return value > 0 ? Math.max(value / most, 0.005) : 0;
}

/** An earlier period is hollow and the present one solid, so that they differ without color. */
export function markClass(hollow?: boolean): string {
  return hollow ? "fill-brand-soft stroke-brand" : "fill-brand stroke-brand";
}
