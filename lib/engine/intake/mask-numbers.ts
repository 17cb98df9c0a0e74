import { SSN_LIKE } from "@/lib/shared/ssn";

const NUMBER = new RegExp(SSN_LIKE, "g");
const TIMESTAMP = /^20\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d([0-5]\d)?$/;

/** Keeps only the last four digits of whatever could be a Social Security number in free text, such as a file name. */
export function maskNumbers(text: string): string {
  return text.replace(NUMBER, (number) =>
    TIMESTAMP.test(number) ? number : number.slice(0, -4).replace(/\d/g, "x") + number.slice(-4),
  );
}
