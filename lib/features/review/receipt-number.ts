/** "TG-000042". */
export function receiptNumber(number: number): string {
  return `TG-${String(number).padStart(6, "0")}`;
}
