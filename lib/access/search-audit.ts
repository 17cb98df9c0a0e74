import { z } from "zod";
import { pagingOf, pagingQuery, skipAndTake, type Paging } from "@/lib/shared/paging";
import { db } from "@/lib/platform/db/client";
import { contains } from "@/lib/platform/db/contains";
import type { Prisma } from "@/lib/platform/db/generated/client";
import type { Actor } from "./actor";
import { AUDIT_CATEGORIES } from "./audit";
import { parseInput } from "@/lib/shared/refusal";
import { authorize } from "./permissions";

const day = z.iso.date("Give a date as year, month and day.").optional();

export const auditFilters = z.object({
  q: z.string().optional().describe("Part of a summary, an action, an email address or a network address, or an id."),
  category: z.enum(Object.keys(AUDIT_CATEGORIES)).optional(),
  organizationId: z.string().optional(),
  from: day.describe("The first day, in Pacific time."),
  to: day.describe("The last day, in Pacific time."),
});

export const auditQuery = pagingQuery.extend(auditFilters.shape);

export const auditEntryView = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  actorEmail: z.string().nullable(),
  via: z.string(),
  address: z.string().nullable(),
  action: z.string(),
  organizationId: z.string().nullable(),
  subject: z.string().nullable(),
  summary: z.string(),
});

export type AuditEntryView = z.output<typeof auditEntryView>;

/** Newest first. */
export async function searchAudit(admin: Actor, input: unknown): Promise<{ entries: AuditEntryView[] } & Paging> {
  authorize(admin, "audit:read");
  const { page, pageSize, ...filters } = parseInput(auditQuery, input);
  const paging = { page, pageSize };
  const where = await auditFilter(admin, filters);
  const [entries, total] = await Promise.all([
    db().auditEntry.findMany({
      where,
      omit: { actorId: true, states: true },
      orderBy: { id: "desc" },
      ...skipAndTake(paging),
    }),
    db().auditEntry.count({ where }),
  ]);
  return {
    entries: entries.map((entry) => ({ ...entry, id: String(entry.id), at: entry.at.toISOString() })),
    ...pagingOf(paging, total),
  };
}

/** An entry of no state, such as a sign-in under an unknown name, is every admin's to read. */
export async function auditFilter(
  admin: Actor,
  { q, category, organizationId, from, to }: z.output<typeof auditFilters>,
): Promise<Prisma.AuditEntryWhereInput> {
  return {
    organizationId,
    action: category ? { startsWith: `${category}.` } : undefined,
    at: { gte: from && (await startOfDay(from, 0)), lt: to && (await startOfDay(to, 1)) },
    AND: [
      { OR: [{ states: { hasSome: admin.states } }, { states: { isEmpty: true } }] },
      q
        ? {
            OR: [
              { summary: contains(q) },
              { action: contains(q) },
              { actorEmail: contains(q) },
              { address: q },
              { subject: q },
            ],
          }
        : {},
    ],
  };
}

async function startOfDay(date: string, daysLater: number): Promise<Date> {
  const [{ moment }] = await db().$queryRaw<[{ moment: Date }]>`
    SELECT (${date}::date + ${daysLater}::int)::timestamp AT TIME ZONE 'America/Los_Angeles' AS moment`;
  return moment;
}
