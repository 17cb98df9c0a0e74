import { db, type Transaction } from "@/lib/platform/db/client";
import type { Role } from "@/lib/platform/db/generated/enums";
import type { StateCode } from "@/lib/engine/rules/model";
import { findActor, type Actor } from "@/lib/access/actor";
import { PRESETS, type Right } from "@/lib/access/rights";
import { invalidField, parseInput } from "@/lib/shared/refusal";
import { hashPassword } from "./passwords";
import { emailAddress } from "./email-address";

export interface NewUser {
  email: string;
  name: string;
  role: Role;
  /** Staff only. Their state is their organization's. */
  organizationId?: string | null;
  /** Staff only. Left out, all but managing colleagues. */
  rights?: readonly Right[];
  /** Reviewers and admins only. */
  states?: readonly StateCode[];
  password?: string;
  canRevealProtected?: boolean;
  canExportConfidential?: boolean;
}

/** Makes an account without asking who may: for the command line and the demo. Admins use `invitePerson`. */
export async function createUser(user: NewUser, tx: Transaction = db()): Promise<Actor> {
  const { password, organizationId, states = [], rights = PRESETS.coordinator.rights, ...fields } = user;
  const email = parseInput(emailAddress, user.email);
  const organization =
    user.role === "staff" ? await tx.organization.findUniqueOrThrow({ where: { id: organizationId ?? "" } }) : null;
  const { count } = await tx.user.createMany({
    data: {
      ...fields,
      email,
      organizationId: organization?.id,
      states: organization ? [organization.state] : [...states],
      rights: organization ? [...rights] : [],
      passwordHash: password ? await hashPassword(password) : null,
    },
    skipDuplicates: true,
  });
  if (count === 0) throw invalidField("email", `${email} already has an account.`);
  return (await findActor({ email }, { via: "system" }, tx))!;
}
