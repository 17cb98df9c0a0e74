import { z } from "zod";
import { type Actor, parseInput } from "@/lib/access";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { pageOf, type Paging, pagingQuery } from "@/lib/shared/paging";
import type { CountedHours } from "@/lib/states/california/ftes/count-hours";
import { listClaims, listSections } from "@/lib/states/california/ftes/estimate";
import { TRAITS } from "@/lib/states/california/ftes/groups";
import { claimCheck, type ClaimLine, type SectionLine } from "@/lib/states/california/ftes/schema";
import { openFtes } from "./get-submission-ftes";
import { loadHours } from "./load-tallies";

const group = z.string().max(2).optional();
const detailsQuery = resultQuery.extend(pagingQuery.shape);

export const sectionsQuery = detailsQuery.extend({
  creditStatus: group,
  method: group,
  discipline: group,
  only: z.enum(["not-worked-out", "held-back"]).optional().describe("Sections with such enrollments."),
});
export const claimsQuery = detailsQuery.extend({ check: claimCheck.optional() });

async function listAll<Line>(
  actor: Actor,
  id: string,
  query: z.output<typeof resultQuery>,
  list: (college: string, multiplier: number, hours: CountedHours) => Line[],
): Promise<Line[]> {
  const lines: Line[][] = [];
  for (const share of (await openFtes(actor, id, query)).colleges) {
    lines.push(list(share.college, share.multiplier, await loadHours(share)));
  }
  return lines.flat();
}

/** The largest first. */
export async function listFtesSections(
  actor: Actor,
  id: string,
  input: z.input<typeof sectionsQuery> = {},
): Promise<{ sections: SectionLine[] } & Paging> {
  const query = parseInput(sectionsQuery, input);
  const size = (section: SectionLine): number => (query.only === "held-back" ? section.heldBack : section).ftes ?? 0;
  const sections = (await listAll(actor, id, query, listSections))
    .filter((section) => TRAITS.every((trait) => section[trait] === (query[trait] ?? section[trait])))
    .filter(({ notWorkedOut }) => query.only !== "not-worked-out" || notWorkedOut)
    .filter(({ heldBack }) => query.only !== "held-back" || heldBack.enrollments || heldBack.notWorkedOut)
    .sort((a, b) => size(b) - size(a));
  return pageOf("sections", sections, query);
}

/** The enrollments that look under-claimed or over-claimed, in the order sent. */
export async function listFtesClaims(
  actor: Actor,
  id: string,
  input: z.input<typeof claimsQuery> = {},
): Promise<{ enrollments: ClaimLine[] } & Paging> {
  const query = parseInput(claimsQuery, input);
  const all = await listAll(actor, id, query, listClaims);
  return pageOf(
    "enrollments",
    all.filter(({ check }) => check === (query.check ?? check)),
    query,
  );
}
