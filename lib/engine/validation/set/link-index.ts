import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Link, Rulebook } from "@/lib/engine/rules/model";
import { LinkTable } from "./link-table";

export const ownIdsOf = (link: Link): string[] => link.on.map((pair) => (typeof pair === "string" ? pair : pair[0]));
const otherIdsOf = (link: Link): string[] => link.on.map((pair) => (typeof pair === "string" ? pair : pair[1]));

/** All that cross-file edits keep in memory: one table for each way that links look records up. */
export class LinkIndex {
  private readonly tables = new Map<string, LinkTable>();
  /** For links into a table that may hold only some colleges: those that it names, or that have a match. */
  private readonly covered = new Map<Link, Set<string>>();

  constructor(rules: Rulebook, links: readonly Link[], counts: ReadonlyMap<string, number>) {
    for (const link of links) {
      const table =
        this.tableOf(link) ?? new LinkTable(getRecordType(rules, link.to), otherIdsOf(link), counts.get(link.to));
      this.tables.set(LinkIndex.signature(link), table);
      table.many ||= Boolean(link.many);
      for (const id of [link.prefer ?? [], link.brings ?? []].flat())
        if (!table.fields.includes(id)) table.fields.push(id);
    }
  }

  private static signature(link: Link): string {
    return [link.to, ...otherIdsOf(link)].join(" ");
  }

  tableOf(link: Link): LinkTable | undefined {
    return this.tables.get(LinkIndex.signature(link));
  }

  allTables(): LinkTable[] {
    return [...this.tables.values()];
  }

  coveredParts(link: Link): Set<string> {
    if (!this.covered.has(link)) this.covered.set(link, new Set());
    return this.covered.get(link)!;
  }
}
