import { z } from "zod";
import { notFound } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { StoredRuleSet } from "@/lib/platform/db/generated/client";
import { differenceView, listDifferences } from "./list-differences";
import { loadRuleSet } from "./load-rules";

export const ruleSetView = z.object({
  version: z.string().describe("The state, and a hash of the set's whole content."),
  state: z.string(),
  name: z.string(),
  baseVersion: z.string().nullable().describe("The shipped set that it extends. Null for a shipped set."),
  publishedAt: z.iso.datetime(),
});
export type RuleSetView = z.output<typeof ruleSetView>;

export const comparedRuleSet = ruleSetView.extend({
  since: ruleSetView.nullable(),
  differences: z.array(differenceView),
});

export function describeRuleSet(stored: Omit<StoredRuleSet, "document" | "source">): RuleSetView {
  const { version, state, name, baseVersion, publishedAt } = stored;
  return { version, state, name, baseVersion, publishedAt: publishedAt.toISOString() };
}

/** Anyone may read a published set, as they may the dictionary. */
export async function findRuleSet(version: string): Promise<Omit<StoredRuleSet, "document">> {
  const stored =
    /^[\w-]+$/.test(version) && (await db().storedRuleSet.findUnique({ where: { version }, omit: { document: true } }));
  if (!stored) throw notFound("rule set");
  return stored;
}

/** A published set, and how it differs from another: by default, the shipped one that it extends. */
export async function getRuleSet(version: string, since?: string): Promise<z.output<typeof comparedRuleSet>> {
  const set = describeRuleSet(await findRuleSet(version));
  const otherVersion = since ?? set.baseVersion;
  if (!otherVersion) return { ...set, since: null, differences: [] };
  const other = describeRuleSet(await findRuleSet(otherVersion));
  if (other.state !== set.state) throw notFound("rule set");
  const [before, after] = [await loadRuleSet(other.version), await loadRuleSet(version)];
  return { ...set, since: other, differences: listDifferences(before.document, after.document) };
}
