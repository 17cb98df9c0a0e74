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
import { type Purpose, viewFor } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import { getCollection, getDictionary } from "@/lib/states";
import { isMasked } from "@/lib/features/results/counts/breakdown";
import { loadCounts, type ResultShare } from "@/lib/features/results/counts/load-counts";
import { type Reported, SUBJECTS } from "@/lib/features/results/counts/subjects";
import { SHOW_ALL, SUPPRESS } from "../suppress";
import { buildFigures } from "./build-figures";
import { reportedFor } from "./list-choices";
import { type Named, type Report, type ReportQuery, reportQuery } from "./report-schema";

const TERMS_IN_TREND = 9;
/** How long one request goes on counting records that the worker has not yet reached. */
const PATIENCE_MS = 3000;

interface Accepted extends ResultShare {
  name: string;
  term: string;
}

/** Figures from the results that stand for a college, a district's colleges, or every college of the state. */
export async function getAcceptedReport(
  actor: Actor,
  input: ReportQuery = {},
  purpose: Purpose = "page",
  patienceMs = PATIENCE_MS,
): Promise<Report> {
  authorize(actor, "report:read");
  const query = parseInput(reportQuery, input);
  const collection = reportedFor(actor).find((id) => id === (query.collection ?? id));
  if (!collection) throw notFound("report");
  const { state } = getCollection(collection);
  const { calendar } = getDictionary(state);
  const subject = SUBJECTS[collection];
  const organization = query.college
    ? await openOrganization(actor, organizationIdOf(state, query.college))
    : actor.organization;
  if (!organization) authorize(actor, "report:statewide");

  const accepted = await listAccepted(actor, collection, organization?.id);
  const terms = [...new Set(accepted.map(({ term }) => term))]
    .sort((a, b) => calendar.order(b) - calendar.order(a))
    .map((code): Named => ({ code, name: calendar.describe(code) }));
  if (query.term && !calendar.isTerm(query.term)) throw notFound("term");
  const term = query.term ? { code: query.term, name: calendar.describe(query.term) } : (terms[0] ?? null);
  const view = viewFor(actor, purpose);
  const suppressed = !organization || subject.breakdowns.some((breakdown) => isMasked(view, breakdown));
  const report: Report = {
    collection,
    title: subject.title,
    organization: organization && { code: organization.code, name: organization.name },
    term,
    terms,
    suppressed,
    counting: null,
    figures: null,
  };

  const place = terms.findIndex(({ code }) => code === term?.code);
  if (place < 0) return report;
  const trend = terms.slice(place, place + TERMS_IN_TREND).reverse();
  const shares = accepted.filter((share) => trend.some(({ code }) => code === share.term));
  const counts = await loadCounts(shares, "accepted", patienceMs);
  const done = counts.filter(Boolean).length;
  if (done < shares.length) return { ...report, counting: { done, total: shares.length } };

  const counted = shares.map(({ college, name, term }, index) => ({
    code: college,
    name,
    term,
    counts: counts[index]!,
  }));
  const byTerm = trend.map((each) => ({ ...each, colleges: counted.filter(({ term }) => term === each.code) }));
  return { ...report, figures: buildFigures(subject, byTerm, suppressed ? SUPPRESS : SHOW_ALL) };
}

/** A district's own part holds no students, so only colleges are listed. */
async function listAccepted(actor: Actor, collection: Reported, id: string | undefined): Promise<Accepted[]> {
  const chosen = id ? { OR: [{ id }, { districtId: id }] } : {};
  const reportings = await db().reporting.findMany({
    where: {
      acceptedResultId: { not: null },
      window: { collection, ...windowScope(actor) },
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
