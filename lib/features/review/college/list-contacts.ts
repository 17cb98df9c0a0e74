import { z } from "zod";
import { organizationScope, type Actor } from "@/lib/access";
import { RIGHTS } from "@/lib/access/rights";
import { db } from "@/lib/platform/db/client";
import type { Reporter } from "../load-standings";

export const contactSchema = z.object({
  name: z.string(),
  email: z.string(),
  worksAt: z.object({ id: z.string(), name: z.string() }),
  rights: z.array(z.enum(RIGHTS)),
  lastSignInAt: z.iso.datetime().nullable(),
});

export type Contact = z.output<typeof contactSchema>;

/** For each organization, its staff and then its district's, as far as the caller reaches them. */
export async function listContacts(
  actor: Actor,
  organizations: readonly Pick<Reporter, "id" | "districtId">[],
): Promise<Contact[][]> {
  const workplaces = organizations.map(({ id, districtId }) => (districtId ? [id, districtId] : [id]));
  const people = await db().user.findMany({
    where: {
      role: "staff",
      disabledAt: null,
      organization: { id: { in: workplaces.flat() }, ...organizationScope(actor) },
    },
    select: {
      name: true,
      email: true,
      rights: true,
      lastSignInAt: true,
      organization: { select: { id: true, name: true } },
    },
    orderBy: { name: "asc" },
  });
  const contacts = people.map(({ organization, rights, lastSignInAt, ...person }) => ({
    ...person,
    worksAt: organization!,
    rights: RIGHTS.filter((right) => rights.includes(right)),
    lastSignInAt: lastSignInAt?.toISOString() ?? null,
  }));
  return workplaces.map((ids) => ids.flatMap((id) => contacts.filter(({ worksAt }) => worksAt.id === id)));
}
