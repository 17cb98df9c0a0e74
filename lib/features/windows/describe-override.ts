import type { Rulebook } from "@/lib/engine/rules/model";
import type { EditOverride } from "@/lib/platform/db/generated/client";
import { findEdit } from "@/lib/engine/validation/catalog";

export interface OverrideView {
  edit: string;
  rule: string;
  /** "The limit is 25% in place of 20%." */
  change: string;
  reason: string;
}

export function describeOverride(rules: Rulebook, { edit, severity, limit, reason }: EditOverride): OverrideView {
  const usual = findEdit(rules, edit);
  const changes = [
    severity &&
      (severity === "warning"
        ? "It gives a warning in place of an error."
        : "It gives an error in place of a warning."),
    limit !== null && `The limit is ${limit}% in place of ${usual?.limit}%.`,
  ];
  return { edit, rule: usual?.rule ?? "", change: changes.filter(Boolean).join(" "), reason };
}
