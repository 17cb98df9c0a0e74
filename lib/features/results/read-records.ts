import type { RecordType, Row } from "@/lib/engine/rules/model";
import { rowOfText } from "@/lib/engine/rules/values";
import { ownIdsOf } from "@/lib/engine/validation/set/link-index";
import type { RecordDetails } from "@/lib/engine/validation/types";
import { db } from "@/lib/platform/db/client";

/** A result, or some colleges' parts of it. The caller has checked that they may be read. */
export interface ResultParts {
  resultId: number;
  colleges?: readonly string[];
}

export interface ReadRecord {
  ordinal: number;
  college: string;
  fileIndex: number;
  line: number;
  rejected: boolean;
  /** The dictionary says to leave it out of counts and completed tables. */
  leftOut: boolean;
  /** It counts in reports: it is not rejected or left out, and nor is the student or employee that it needs. */
  stands: boolean;
  /** Equal wherever the person's identifier is. It is for matching in memory: never store or show it. */
  person: string | null;
  /** The ordinals of the records that it refers to, by their code. */
  links: Record<string, number | undefined>;
  /** Derived values are filled in and identifiers masked. Other protected values are not masked. */
  row: Row;
  /** The elements that Termgate filled in. */
  derived: readonly string[];
  /** The edits that rejected it. */
  errors: readonly string[];
}

/** A result's records of one type in the order sent, a batch at a time. There are none once it is pruned. */
export async function* readRecords({ resultId, colleges }: ResultParts, type: RecordType): AsyncIterable<ReadRecord[]> {
  const needed = (type.links ?? []).filter(
    (link) => link.required?.severity === "error" && ownIdsOf(link).some((id) => type.person?.includes(id)),
  );
  const where = { resultId, college: colleges && { in: [...colleges] } };
  const fallen = await db().record.findMany({
    where: { ...where, record: { in: needed.map(({ to }) => to) }, rejected: true },
  });
  const rejected = new Set(fallen.map(({ record, ordinal }) => `${record}:${ordinal}`));
  const errors = await db().finding.findMany({ where: { ...where, record: type.code, severity: "error" } });
  const rows = await db().record.findMany({ where: { ...where, record: type.code }, orderBy: { ordinal: "asc" } });
  yield rows.map((stored) => {
    const details = stored.details as RecordDetails | null;
    const links = stored.links.split(" ").filter(Boolean);
    return {
      ordinal: stored.ordinal,
      college: stored.college,
      fileIndex: stored.fileIndex,
      line: stored.line,
      rejected: stored.rejected,
      leftOut: details?.leftOut ?? false,
      stands: !stored.rejected && !details?.leftOut && !links.some((link) => rejected.has(link)),
      person: stored.person,
      links: Object.fromEntries(links.map((link) => [link.split(":")[0], Number(link.split(":")[1])])),
      row: details
        ? Object.fromEntries(type.elements.map(({ id }) => [id, details.values[id] ?? ""]))
        : rowOfText(type, stored.text),
      derived: details?.derived ?? [],
      errors: errors.filter(({ ordinal }) => ordinal === stored.ordinal).map(({ edit }) => edit),
    };
  });
}
