import { z } from "zod";
import { can, PERMISSIONS, type Permission } from "@/lib/access/permissions";
import { RIGHTS } from "@/lib/access/rights";
import { route } from "@/lib/runtime/http/route";
import { organizationSchema } from "@/lib/runtime/http/schemas/report";
import { Role } from "@/lib/platform/db/generated/enums";
import { getAccount } from "@/lib/features/people/account";

export const GET = route(
  {
    permission: "account:use",
    summary: "See who you are and what you may do",
    response: z.object({
      id: z.string(),
      email: z.string(),
      name: z.string(),
      role: z.enum(Role),
      states: z.array(z.string()),
      organization: organizationSchema.nullable(),
      rights: z.array(z.enum(RIGHTS)).describe("Of a member of staff. Empty for other roles."),
      recoveryCodesLeft: z.number().nullable().describe("Null without an authenticator."),
      permissions: z.array(z.string()),
    }),
  },
  async ({ actor }) => {
    const { id, email, name, role, states, organization, rights } = actor;
    const permissions = (Object.keys(PERMISSIONS) as Permission[]).filter((permission) => can(actor, permission));
    const { recoveryCodesLeft } = await getAccount(actor);
    return { id, email, name, role, states, organization, rights, permissions, recoveryCodesLeft };
  },
);
