import { holdsWords, searchWords } from "@/lib/features/results/queries/search-text";
import type { Finding } from "@/lib/engine/validation/types";
import type { LocalFilter } from "./messages";

export function filterFindings(findings: readonly Finding[], filter: LocalFilter): Finding[] {
  const exact = (["edit", "severity", "file", "college"] as const).filter((name) => filter[name]);
  const words = searchWords(filter.search);
  return findings.filter((finding) => {
    if (exact.some((name) => finding[name] !== filter[name])) return false;
    if (filter.element && !finding.elements.includes(filter.element)) return false;
    return words.length === 0 || holdsWords(`${finding.label ?? ""} ${finding.message}`, words);
  });
}
