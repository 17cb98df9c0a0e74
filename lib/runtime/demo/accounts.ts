import { randomBytes } from "node:crypto";
import { PRESETS } from "@/lib/access/rights";
import type { NewUser } from "@/lib/features/people/create-user";

interface DemoAccount extends Omit<NewUser, "password"> {
  description: string;
}

const BOTH_STATES = ["CA", "WA"] as const;

/** The accounts whose passwords are printed. */
export const DEMO_ACCOUNTS: readonly DemoAccount[] = [
  {
    email: "college@demo.example",
    name: "Demo College Staff",
    role: "staff",
    organizationId: "ca-861",
    rights: PRESETS.keyholder.rights,
    description: "Cypress College (861)",
  },
  {
    email: "other-college@demo.example",
    name: "Demo Other College Staff",
    role: "staff",
    organizationId: "ca-862",
    description: "Fullerton College (862)",
  },
  {
    email: "district@demo.example",
    name: "Demo District Staff",
    role: "staff",
    organizationId: "ca-860",
    description: "their district, North Orange (860)",
  },
  {
    email: "wa-college@demo.example",
    name: "Demo Washington Staff",
    role: "staff",
    organizationId: "wa-080",
    description: "Bellevue College, Washington (080)",
  },
  {
    email: "reviewer@demo.example",
    name: "Demo Reviewer",
    role: "reviewer",
    states: BOTH_STATES,
    description: "reviewer for both states",
  },
  {
    email: "admin@demo.example",
    name: "Demo Admin",
    role: "admin",
    states: BOTH_STATES,
    description: "admin for both states",
  },
];

/** The domain is one that is reserved for examples, so no real account has it. */
export function isDemoAccount({ email }: { email: string }): boolean {
  return email.endsWith("@demo.example");
}

export function generatePassword(): string {
  return randomBytes(8).toString("hex");
}
