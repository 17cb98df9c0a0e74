import {
  type Actor,
  authorize,
  notFound,
  openOrganization,
  organizationIdOf,
  organizationScope,
  parseInput,
  windowScope,
} from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { getCollection, getDictionary } from "@/lib/states";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import type { Reported } from "@/lib/features/results/counts/subjects";
import { reportedFor } from "./list-choices";
import { type Named, type Report, type ReportQuery, reportQuery } from "./report-schema";

/** How long one request goes on counting records that the worker has not yet reached. */
export const PATIENCE_MS = 3000;

interface Accepted extends ResultShare {
  name: string;
  term: string;
}

export type ReportHeading = Pick<Report, "collection" | "organization" | "term" | "terms">;

/** Settles whose report is asked for and for which term, and finds the results that stand in every term. */
export async function openReport(actor: Actor, input: ReportQuery): Promise<ReportHeading & { accepted: Accepted[] }> {
  authorize(actor, "report:read");
  const query = parseInput(reportQuery, input);
  const collection = reportedFor(actor).find((id) => id === (query.collection ?? id));
  if (!collection) throw notFound("report");
  const { state } = getCollection(collection);
  const { calendar } = getDictionary(state);
  const organization = query.college
    ? await openOrganization(actor, organizationIdOf(state, query.college))
    : actor.organization;
  if (!organization) authorize(actor, "report:statewide");

  const accepted = await listAccepted(actor, collection, { id: organization?.id });
  const terms = [...new Set(accepted.map(({ term }) => term))]
    .sort((a, b) => calendar.order(b) - calendar.order(a))
    .map((code): Named => ({ code, name: calendar.describe(code) }));
  if (query.term && !calendar.isTerm(query.term)) throw notFound("term");
  const term = query.term ? { code: query.term, name: calendar.describe(query.term) } : (terms[0] ?? null);
  const named = organization && { code: organization.code, name: organization.name };
  return { collection, organization: named, term, terms, accepted };
}

/** A district's own part holds no students, so only colleges are listed. */
export async function listAccepted(
  actor: Actor,
  collection: Reported,
  { id, term }: { id?: string; term?: string },
): Promise<Accepted[]> {
  const chosen = id ? { OR: [{ id }, { districtId: id }] } : {};
  const reportings = await db().reporting.findMany({
    where: {
      acceptedResultId: { not: null },
      window: { collection, term, ...windowScope(actor) },
      organization: { kind: { not: "district" }, ...chosen, ...organizationScope(actor) },
    },
    select: {
      acceptedResultId: true,
      window: { select: { term: true } },
      organization: { select: { code: true, name: true } },
    },
    orderBy: { organization: { name: "asc" } },
  });
  return reportings.map(({ acceptedResultId, window: { term }, organization: { code, name } }) => ({
    resultId: acceptedResultId!,
    college: code,
    name,
    term,
  }));
}
