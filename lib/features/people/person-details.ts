import { z } from "zod";
import type { Transaction } from "@/lib/platform/db/client";
import type { User } from "@/lib/platform/db/generated/client";
import { Role } from "@/lib/platform/db/generated/enums";
import type { StateCode } from "@/lib/engine/rules/model";
import type { Actor } from "@/lib/access/actor";
import { invalidField, parseInput } from "@/lib/shared/refusal";
import { lineOfText, stateCode, tickBox } from "@/lib/shared/form-fields";
import { describeRights, PRESET_NAMES, PRESETS, RIGHTS, type Right } from "@/lib/access/rights";
import { organizationScope } from "@/lib/access/scope";
import { emailAddress } from "./email-address";
import { grantableRights } from "./manage-person";
import { ROLE_LABELS } from "./roles";

export const personForm = z.object({
  name: lineOfText("a name", 120),
  email: emailAddress,
  role: z.enum(Role, "Choose a role.").optional().describe("Staff, unless it says otherwise."),
  organizationId: z.string().nullish().describe("Where a member of staff works. A keyholder can leave it out."),
  preset: z
    .enum([...PRESET_NAMES, "custom"], "Choose what they may do.")
    .optional()
    .describe("A named set of rights, which takes the place of `rights`."),
  rights: z
    .array(z.enum(RIGHTS, `A right is one of ${RIGHTS.join(", ")}.`))
    .optional()
    .describe("Of staff, who can always read. With no preset and no rights, a new person can only read."),
  states: z.array(stateCode).optional().describe("Of reviewers and admins."),
  canRevealProtected: tickBox,
  canExportConfidential: tickBox,
});

export type PersonDetails = Pick<User, Exclude<keyof z.output<typeof personForm>, "preset">>;

/** Reads what an admin or a keyholder filled in, and refuses whatever is not theirs to give. */
export async function readPersonDetails(
  tx: Transaction,
  manager: Actor,
  input: unknown,
  before?: User,
): Promise<PersonDetails & { states: StateCode[]; rights: Right[] }> {
  const { role = "staff", preset, rights: listed, ...given } = parseInput(personForm, input);
  const own = manager.organization?.id;
  if (role === "staff") {
    const organizationId = given.organizationId || own || "";
    const organization = await tx.organization.findFirst({
      where: { id: organizationId, ...organizationScope(manager) },
    });
    if (!organization || (own && own !== organizationId))
      throw invalidField("organizationId", "Choose where they work.");

    const chosen: readonly string[] =
      preset === "custom" ? (listed ?? []) : preset ? PRESETS[preset].rights : (listed ?? before?.rights ?? []);
    const rights = RIGHTS.filter((right) => right === "read" || chosen.includes(right));
    const lacking = rights.filter((right) => !grantableRights(manager, before).includes(right));
    if (lacking.length > 0) {
      throw invalidField(
        preset && preset !== "custom" ? "preset" : "rights",
        `You can give only the rights that you hold. You lack: ${describeRights(lacking).toLowerCase()}.`,
      );
    }
    const states = [organization.state as StateCode];
    return { ...given, role, organizationId, states, rights, canRevealProtected: false, canExportConfidential: false };
  }
  if (own) throw invalidField("role", "Only a state admin can give that role.");
  const states = [...new Set(given.states)].sort();
  if (states.length === 0) throw invalidField("states", "Choose at least one state.");
  if (!states.every((state) => manager.states.includes(state))) {
    throw invalidField("states", "You can give only the states that you have yourself.");
  }
  return { ...given, role, states, rights: [], organizationId: null };
}

/** For the audit log: "Ana <a@b.edu>, State reviewer of CA, may reveal protected values". */
export function describePerson(person: PersonDetails): string {
  return [
    `${person.name} <${person.email}>`,
    `${ROLE_LABELS[person.role]} of ${person.organizationId ?? person.states.join(" and ")}`,
    person.rights.length > 0 && `may ${describeRights(person.rights as Right[]).toLowerCase()}`,
    person.canRevealProtected && "may reveal protected values",
    person.canExportConfidential && "may download confidential values",
  ]
    .filter(Boolean)
    .join(", ");
}
