/** Whose data a person may reach. Every query for college data starts from one of these filters. */
import { z } from "zod";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Organization, Prisma, Window } from "@/lib/platform/db/generated/client";
import type { Actor } from "./actor";
import { onceAPage } from "./once-a-page";
import { notFound } from "@/lib/shared/refusal";

/** Also filters anything that belongs to an organization: `{ organization: organizationScope(actor) }`. */
export function organizationScope(actor: Actor): Prisma.OrganizationWhereInput {
  const states = { state: { in: actor.states } };
  return { AND: actor.role === "staff" ? [states, { id: { in: actor.organizations.map(({ id }) => id) } }] : [states] };
}

/** Only admins see a draft. */
export function windowScope(actor: Actor): Prisma.WindowWhereInput {
  const states = { state: { in: actor.states } };
  return { AND: actor.role === "admin" ? [states] : [states, { status: { not: "draft" } }] };
}

/** What the caller's organizations sent, and what a district sent that holds a part for one of them. */
export function submissionScope(actor: Actor): Prisma.SubmissionWhereInput {
  const own = { organization: organizationScope(actor) };
  if (actor.role !== "staff") return { AND: [own] };
  const throughDistrict: Prisma.SubmissionWhereInput = {
    organization: { kind: "district" },
    OR: [{ results: { some: { parts: { some: own } } } }, { reportings: { some: own } }],
  };
  return { AND: [{ OR: [own, throughDistrict] }] };
}

export function reaches(actor: Actor, organization: Pick<Organization, "id" | "state">): boolean {
  if (!actor.states.some((state) => state === organization.state)) return false;
  return actor.role !== "staff" || actor.organizations.some(({ id }) => id === organization.id);
}

export interface OpenedSubmission {
  submission: Prisma.SubmissionGetPayload<{ include: { window: true; organization: true } }>;
  /**
   * False for a college looking at its district's submission. It must not then be shown the originals, the files'
   * totals, or the overall verdict and its reasons: only its own part.
   */
  whole: boolean;
  /** The codes of the parts that the caller may see, or null for every part. */
  colleges: string[] | null;
  /** The same as a filter, to spread into a query for parts, groups, records or findings. */
  parts: { college?: { in: string[] } };
}

export function openSubmission(actor: Actor, id: string, tx: Transaction = db()): Promise<OpenedSubmission> {
  const read = (): Promise<OpenedSubmission> => readSubmission(actor, id, tx);
  return tx === db() ? onceAPage(actor, ["submission", id], read) : read();
}

async function readSubmission(actor: Actor, id: string, tx: Transaction): Promise<OpenedSubmission> {
  const submission =
    isUuid(id) &&
    (await tx.submission.findFirst({
      where: { id, ...submissionScope(actor) },
      include: { window: true, organization: true },
    }));
  if (!submission) throw notFound("submission");
  if (reaches(actor, submission.organization)) return { submission, whole: true, colleges: null, parts: {} };
  const colleges = actor.organizations.map(({ code }) => code);
  return { submission, whole: false, colleges, parts: { college: { in: colleges } } };
}

export async function openWindow(actor: Actor, id: string, tx: Transaction = db()): Promise<Window> {
  const window = isUuid(id) && (await tx.window.findFirst({ where: { id, ...windowScope(actor) } }));
  if (!window) throw notFound("window");
  return window;
}

export async function openOrganization(actor: Actor, id: string, tx: Transaction = db()): Promise<Organization> {
  const organization =
    /^[\w-]+$/.test(id) && (await tx.organization.findFirst({ where: { id, ...organizationScope(actor) } }));
  if (!organization) throw notFound("college");
  return organization;
}

/** PostgreSQL fails on a malformed id, where the caller should be told that nothing was found. */
export function isUuid(id: string): boolean {
  return z.guid().safeParse(id).success;
}
