import { notFound } from "@/lib/access";
import type { Version, VersionPart } from "./load-version";

/** The parts of the colleges with these codes. One that the caller may not see is not found. */
export function partsOfColleges(version: Version, colleges: readonly string[]): VersionPart[] {
  return [...new Set(colleges)].map((code) => {
    const part = version.parts.find(({ college }) => college === code);
    if (!part) throw notFound("college");
    return part;
  });
}
