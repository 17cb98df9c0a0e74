import { derivation, type ElementDefinition } from "@/lib/engine/rules/define";
import type { Derivation, Row } from "@/lib/engine/rules/model";
import { decimal } from "../columns";

/** Hours of attendance, which tblHours and tblCourseEnrollments both split into face-to-face and distance. */

export function hoursColumns(total: string, scope: string): ElementDefinition[] {
  return [
    decimal(total, "total hours", [6, 2], 2, {
      description: `The student's hours ${scope}: face-to-face plus distance.`,
      example: "12",
    }),
    decimal("F2FHOURS", "face-to-face hours", [6, 2], 2, {
      description: `The student's hours in person ${scope}.`,
      aliases: ["F2FH0URS"],
      example: "12",
    }),
    decimal("DISTHOURS", "distance hours", [6, 2], 2, {
      description: `The student's distance education hours ${scope}.`,
      example: "0",
    }),
  ];
}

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

export function totalHoursDerivation(element: string): Derivation {
  return derivation({
    element,
    reads: [element, "F2FHOURS", "DISTHOURS"],
    rule: `${element} is F2FHOURS plus DISTHOURS.`,
    compute: (row) => totalHours(row[element]!, row),
  });
}
