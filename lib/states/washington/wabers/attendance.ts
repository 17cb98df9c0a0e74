import type { Row } from "@/lib/engine/rules/model";

/** Adds in hundredths, so that 11.9 and 0.1 make exactly 12. */
export function sumOfHours(values: readonly string[]): number {
  return values.reduce((sum, value) => sum + Math.round(Number(value) * 100), 0) / 100;
}

/** With one part blank, any total that is at least the other part can be right. */
export function totalHours(reported: string, row: Row): string | undefined {
  const parts = [row.F2FHOURS ?? "", row.DISTHOURS ?? ""];
  const sum = sumOfHours(parts);
  if (parts.every((part) => part === "")) return reported || undefined;
  return parts.includes("") && Number(reported) > sum ? reported : String(sum);
}
