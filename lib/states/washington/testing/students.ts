import type { Tables } from "./check-tables";

/** Bellevue College in fall 2026, on PeopleSoft. */
const STUDENT = "DW_KEY=9000000001 COLLEGE=080 EMPLID=900000001 YRQ=C672";

/** The same college's last quarter on the legacy system. */
export const LEGACY = "YRQ=C121";

export function student(...rows: string[]): Tables {
  return { STUDENT: rows.map((cells) => `${STUDENT} ${cells}`) };
}
