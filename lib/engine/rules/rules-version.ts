import type { RuleSet } from "./model";

/** FNV-1a, since the engine also runs where no cryptographic hash is at hand. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

const versions = new Map<RuleSet, string>();

/** What a result stores to say which rules judged it: "ca-1.3f2a91c0". */
export function rulesVersionOf(dictionary: RuleSet): string {
  if (!versions.has(dictionary)) {
    versions.set(dictionary, `${dictionary.rulesVersion}.${fingerprint(JSON.stringify(dictionary.recordTypes))}`);
  }
  return versions.get(dictionary)!;
}
