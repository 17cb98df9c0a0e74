import { z } from "zod";
import { authorize, organizationScope, reaches, submissionScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { JobState } from "@/lib/platform/db/generated/enums";
import { pagingFields, pagingOf, pagingQuery, skipAndTake } from "@/lib/shared/paging";
import { verdict } from "../schemas/report";

export const submissionsQuery = pagingQuery.extend({
  windowId: z.guid().optional(),
  organizationId: z.string().optional().describe('The sender, such as "ca-861".'),
});

export const submissionPage = z.object({
  submissions: z.array(
    z.object({
      id: z.string(),
      windowId: z.string(),
      organizationId: z.string(),
      version: z.int(),
      createdAt: z.iso.datetime(),
      state: z.enum(JobState),
      verdict: verdict.nullable().describe("For a college, that of its own part of its district's submission."),
    }),
  ),
  ...pagingFields,
});

/** Newest first. */
export async function listSubmissions(
  actor: Actor,
  query: z.output<typeof submissionsQuery>,
): Promise<z.output<typeof submissionPage>> {
  authorize(actor, "submission:read");
  const where = { windowId: query.windowId, organizationId: query.organizationId, ...submissionScope(actor) };
  const [rows, total] = await Promise.all([
    db().submission.findMany({
      where,
      orderBy: [{ createdAt: "desc" }, { id: "asc" }],
      ...skipAndTake(query),
      include: {
        organization: true,
        results: { select: { state: true }, orderBy: { number: "desc" }, take: 1 },
        currentResult: {
          select: {
            verdict: true,
            parts: { where: { organization: organizationScope(actor) }, select: { verdict: true } },
          },
        },
      },
    }),
    db().submission.count({ where }),
  ]);
  return {
    submissions: rows.map(({ id, windowId, organization, version, createdAt, results, currentResult }) => ({
      id,
      windowId,
      organizationId: organization.id,
      version,
      createdAt: createdAt.toISOString(),
      state: results[0]?.state ?? "queued",
      verdict: (reaches(actor, organization) ? currentResult : currentResult?.parts[0])?.verdict ?? null,
    })),
    ...pagingOf(query, total),
  };
}
