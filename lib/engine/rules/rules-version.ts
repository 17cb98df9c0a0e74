import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { RuleDocument } from "./schema";

/** Names a rule set by its whole content: "ca-3f2a91c07be45d18". */
export function versionOf(document: RuleDocument): string {
  const hash = sha256(new TextEncoder().encode(JSON.stringify(document)));
  return `${document.state.toLowerCase()}-${bytesToHex(hash).slice(0, 16)}`;
}
