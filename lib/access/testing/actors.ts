import { randomUUID } from "node:crypto";
import { syncOrganizations } from "@/lib/features/organizations/sync-organizations";
import { createUser, type NewUser } from "@/lib/features/people/create-user";

async function create(user: Partial<NewUser> & Pick<NewUser, "role">) {
  await syncOrganizations();
  return createUser({ email: `${user.role}-${randomUUID()}@test.example`, name: `Test ${user.role}`, ...user });
}

export const staffOf = (organizationId: string, more?: Partial<NewUser>) =>
  create({ role: "staff", organizationId, ...more });
export const reviewer = (more?: Partial<NewUser>) => create({ role: "reviewer", states: ["CA", "WA"], ...more });
export const admin = (more?: Partial<NewUser>) => create({ role: "admin", states: ["CA", "WA"], ...more });
