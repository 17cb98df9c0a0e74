import { randomBytes } from "node:crypto";
import type { NewUser } from "@/lib/access/people/create-user";

interface DemoAccount extends Omit<NewUser, "password"> {
  description: string;
}

const BOTH_STATES = ["CA", "WA"] as const;

/** The accounts whose passwords are printed. */
export const DEMO_ACCOUNTS = {
  college: {
    email: "college@demo.example",
    name: "Demo College Staff",
    role: "staff",
    organizationId: "ca-861",
    description: "staff of college 861",
  },
  otherCollege: {
    email: "other-college@demo.example",
    name: "Demo Other College Staff",
    role: "staff",
    organizationId: "ca-862",
    description: "staff of college 862",
  },
  district: {
    email: "district@demo.example",
    name: "Demo District Staff",
    role: "staff",
    organizationId: "ca-860",
    description: "staff of district 860",
  },
  washington: {
    email: "wa-college@demo.example",
    name: "Demo Washington Staff",
    role: "staff",
    organizationId: "wa-080",
    description: "staff of Washington college 080",
  },
  reviewer: {
    email: "reviewer@demo.example",
    name: "Demo Reviewer",
    role: "reviewer",
    states: BOTH_STATES,
    description: "state reviewer",
  },
  admin: {
    email: "admin@demo.example",
    name: "Demo Admin",
    role: "admin",
    states: BOTH_STATES,
    description: "admin",
  },
} satisfies Record<string, DemoAccount>;

export function generatePassword(): string {
  return randomBytes(8).toString("hex");
}
