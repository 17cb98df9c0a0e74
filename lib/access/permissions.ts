import type { Role } from "@/lib/platform/db/generated/enums";
import type { Actor } from "./actor";
import { Refusal } from "@/lib/shared/refusal";
import type { Right } from "./rights";

interface Grant {
  /** Completes "You may not ...". */
  does: string;
  roles: readonly Role[];
  /** Staff also need one of these. */
  rights?: readonly Right[];
  /** Others have it only if an admin gave them this. */
  orGiven?: "canRevealProtected" | "canExportConfidential";
}

const EVERYONE = ["staff", "reviewer", "admin"] as const;
const STAFF = ["staff"] as const;
const STATE = ["reviewer", "admin"] as const;
const ADMIN = ["admin"] as const;

/** What each role may do. Whose data they may do it to is their scope. */
const TABLE = {
  "account:use": { does: "use the portal", roles: EVERYONE },
  "submission:read": { does: "read submissions", roles: EVERYONE },
  "standing:read": { does: "see where a college stands", roles: STAFF },
  "submission:create": { does: "send files", roles: STAFF, rights: ["upload"] },
  "upload:create": { does: "upload files", roles: ["staff", "admin"], rights: ["upload"] },
  "submission:certify": { does: "certify a submission", roles: STAFF, rights: ["certify"] },
  "waiver:request": { does: "ask for a waiver", roles: STAFF, rights: ["upload", "certify"] },
  "swing:explain": { does: "explain a swing", roles: STAFF, rights: ["upload", "certify"] },
  "extension:request": { does: "ask for an extension", roles: STAFF, rights: ["upload", "certify"] },
  "comment:write": { does: "write comments", roles: EVERYONE, rights: ["upload", "certify"] },
  "report:read": { does: "read reports", roles: EVERYONE },
  "report:configure": {
    does: "change a college's report settings",
    roles: ["staff", "admin"],
    rights: ["upload", "certify"],
  },
  "report:statewide": { does: "read statewide reports", roles: STATE },
  "review:read": { does: "see every college's status", roles: STATE },
  "review:decide": { does: "decide on submissions and waivers", roles: STATE },
  "review:remind": { does: "remind colleges", roles: STATE },
  "window:manage": { does: "manage windows", roles: ADMIN },
  "rules:manage": { does: "change the rules", roles: ADMIN },
  "reference:manage": { does: "manage reference tables", roles: ADMIN },
  "jobs:manage": { does: "manage jobs", roles: ADMIN },
  "people:manage": { does: "manage people", roles: ADMIN },
  "colleagues:manage": { does: "manage colleagues", roles: STAFF, rights: ["manage"] },
  "people:invite": { does: "invite or remove people", roles: ["staff", "admin"], rights: ["manage"] },
  "organizations:manage": { does: "manage colleges and districts", roles: ADMIN },
  "audit:read": { does: "read the audit log", roles: ADMIN },
  "protected:reveal": { does: "see protected values", roles: STAFF, rights: ["reveal"], orGiven: "canRevealProtected" },
  "confidential:export": {
    does: "download confidential values",
    roles: STAFF,
    rights: ["reveal"],
    orGiven: "canExportConfidential",
  },
} satisfies Record<string, Grant>;

export type Permission = keyof typeof TABLE;

export const PERMISSIONS: Readonly<Record<Permission, Grant>> = TABLE;

export function can(actor: Actor, permission: Permission): boolean {
  const { roles, rights, orGiven } = PERMISSIONS[permission];
  if (actor.role === "staff" && rights && !rights.some((right) => actor.rights.includes(right))) return false;
  return roles.includes(actor.role) || (orGiven !== undefined && actor[orGiven]);
}

export function authorize(actor: Actor, permission: Permission): void {
  if (!can(actor, permission)) {
    throw new Refusal("forbidden", `You do not have permission to ${PERMISSIONS[permission].does}.`);
  }
}
