import pg from "pg";
import type { Element, RecordType } from "@/lib/engine/rules/model";
import { typedValue } from "./typed-value";

export interface View {
  name: string;
  comment: string;
  query: string;
  /** Comments by column. */
  columns: Record<string, string>;
}

/** Columns that every view has, and views that are no record type's. */
const TAKEN = ["collection", "term", "college", "person", "accepted", "codes"];

function nameOf(id: string): string {
  const name = id.toLowerCase().replaceAll("-", "_");
  return TAKEN.includes(name) ? `${name}_` : name;
}

/** Every view has these as `college` and `term`, and is named for its record code. */
const HEADING = ["GI90", "GI01", "GI03", "COLLEGE"];

/** Text that passed no check could be a name or an address. Only a California course's title is known not to be. */
function mayNameSomeone(type: RecordType, { type: { kind }, freeText, codes, form, normalize }: Element): boolean {
  if (type.format === "fixed") return Boolean(freeText && type.person);
  return Boolean(freeText) || (kind === "text" && !codes && !form && !normalize);
}

export function openElements(type: RecordType): Element[] {
  return type.elements.filter(
    (element) =>
      !element.unused && !element.protection && !HEADING.includes(element.id) && !mayNameSomeone(type, element),
  );
}

/** What the views hold. A version that no longer stands shows until the next has been copied, unless there is none. */
const ACCEPTED = `"ViewPart" p JOIN "Reporting" g USING ("windowId", "organizationId")
  JOIN "Window" w ON w.id = p."windowId" JOIN "Organization" o ON o.id = p."organizationId" AND g."acceptedResultId" IS NOT NULL`;

function recordView(type: RecordType): View {
  const elements = openElements(type);
  const places = elements.map(
    ({ id }, index) => `(p.places ->> ${pg.escapeLiteral(`${type.code}.${id}`)})::int AS at${index}`,
  );
  const columns = [
    "part.collection, part.term, part.college",
    ...(type.person ? ["r.person"] : []),
    ...elements.map(
      (element, index) => `${typedValue(type, element, `at${index}`)} AS ${pg.escapeIdentifier(nameOf(element.id))}`,
    ),
  ];
  return {
    name: nameOf(type.code),
    comment: `${type.name}. ${type.description}`,
    // OFFSET keeps the planner from looking up an element's place afresh for each row.
    query: `SELECT ${columns.join(", ")}
      FROM (SELECT p.id, w.collection, w.term, o.code AS college, ${places.join(", ")} FROM ${ACCEPTED} OFFSET 0) part
      JOIN "ViewRow" r ON r."partId" = part.id AND r.record = ${pg.escapeLiteral(type.code)}`,
    columns: Object.fromEntries(elements.map(({ id, name }) => [nameOf(id), name])),
  };
}

function codesView(types: readonly RecordType[]): View {
  const rows = types.flatMap((type) =>
    openElements(type).flatMap(({ id, codes = [] }) =>
      codes.map(({ code, label }) => `(${[nameOf(type.code), nameOf(id), code, label].map(pg.escapeLiteral)})`),
    ),
  );
  return {
    name: "codes",
    comment: "What each code of each column means.",
    query: `SELECT * FROM (VALUES ${rows}) AS codes (record, element, code, label)`,
    columns: {},
  };
}

const acceptedView: View = {
  name: "accepted",
  comment: "Each college and term that has accepted data, and the version that stands for it.",
  query: `SELECT w.state, w.collection, w.term, o.code AS college, o.name, d.code AS district, s.version,
      s."createdAt" AS sent_at,
      EXISTS (
        SELECT FROM "CertifiedPart" signed JOIN "Certification" c ON c.id = signed."certificationId"
        WHERE signed."organizationId" = o.id AND c."resultId" = r.id AND signed.decision = 'approved'
      ) AS approved
    FROM ${ACCEPTED} JOIN "Result" r ON r.id = p."resultId" JOIN "Submission" s ON s.id = r."submissionId"
    LEFT JOIN "Organization" d ON d.id = o."districtId"`,
  columns: {},
};

/**
 * A record type with nothing open has no view, since a row alone would say that a student has a disability.
 * Nor has TX, which holds the names and phone numbers of staff.
 */
export function hasView(type: RecordType): boolean {
  return !type.reference && type.code !== "TX" && openElements(type).length > 0;
}

export function defineViews(types: readonly RecordType[]): View[] {
  const viewed = types.filter(hasView);
  return [acceptedView, codesView(viewed), ...viewed.map(recordView)];
}
