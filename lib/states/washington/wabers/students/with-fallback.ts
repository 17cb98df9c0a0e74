import type { Derivation } from "@/lib/engine/rules/model";

/**
 * A derivation that needs some links for most students, but can decide for others without them. Where one is missing it
 * is listed as not run, and a second derivation, with this rule, still decides what it can.
 */
export function withFallback(whole: Derivation, links: readonly string[], rule: string): Derivation[] {
  return [
    { ...whole, uses: [...(whole.uses ?? []), ...links] },
    {
      ...whole,
      rule,
      mayUse: [...(whole.mayUse ?? []), ...links],
      compute: (row, context) => (links.every((link) => context.has(link)) ? undefined : whole.compute(row, context)),
    },
  ];
}
