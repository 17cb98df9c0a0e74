import { maskNumbers } from "@/lib/engine/intake/mask-numbers";

const LONGEST = 200;
const KEPT_ENDING = 40;

/** A name that is safe to show: no folders, hidden characters or Social Security number. */
export function cleanFileName(name: string): string {
  const visible = name
    .toWellFormed()
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
  const masked = maskNumbers(visible.replace(/^.*[/\\]/, "").trim()) || "unnamed";
  if (masked.length <= LONGEST) return masked;
  return `${masked.slice(0, LONGEST - KEPT_ENDING - 1)}…${masked.slice(-KEPT_ENDING)}`.toWellFormed();
}
