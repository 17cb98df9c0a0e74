import { z } from "zod";
import type { Transaction } from "@/lib/platform/db/client";
import type { User } from "@/lib/platform/db/generated/client";
import { Role } from "@/lib/platform/db/generated/enums";
import type { StateCode } from "@/lib/engine/rules/model";
import type { Actor } from "@/lib/access/actor";
import { invalidField, parseInput } from "@/lib/shared/refusal";
import { lineOfText, stateCode, tickBox } from "@/lib/shared/form-fields";
import { organizationScope } from "@/lib/access/scope";
import { emailAddress } from "./email-address";
import { ROLE_LABELS } from "./roles";

const form = z.object({
  name: lineOfText("a name", 120),
  email: emailAddress,
  role: z.enum(Role, "Choose a role."),
  organizationId: z.string().default(""),
  states: z.array(stateCode).default([]),
  canRevealProtected: tickBox,
  canExportConfidential: tickBox,
});

export type PersonDetails = Pick<User, keyof z.output<typeof form>>;

/** Reads what an admin filled in, and refuses whatever would reach beyond the admin's own states. */
export async function readPersonDetails(
  tx: Transaction,
  admin: Actor,
  input: unknown,
): Promise<PersonDetails & { states: StateCode[] }> {
  const details = parseInput(form, input);
  if (details.role === "staff") {
    const organization = await tx.organization.findFirst({
      where: { id: details.organizationId, ...organizationScope(admin) },
    });
    if (!organization) throw invalidField("organizationId", "Choose where they work.");
    const states = [organization.state as StateCode];
    return { ...details, states, canRevealProtected: false, canExportConfidential: false };
  }
  const states = [...new Set(details.states)].sort();
  if (states.length === 0) throw invalidField("states", "Choose at least one state.");
  if (!states.every((state) => admin.states.includes(state))) {
    throw invalidField("states", "You can give only the states that you have yourself.");
  }
  return { ...details, states, organizationId: null };
}

/** For the audit log: "Ana <a@b.edu>, State reviewer of CA, may reveal protected values". */
export function describePerson(person: PersonDetails): string {
  return [
    `${person.name} <${person.email}>`,
    `${ROLE_LABELS[person.role]} of ${person.organizationId ?? person.states.join(" and ")}`,
    person.canRevealProtected && "may reveal protected values",
    person.canExportConfidential && "may download confidential values",
  ]
    .filter(Boolean)
    .join(", ");
}
