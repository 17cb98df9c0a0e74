import type { Transaction } from "@/lib/platform/db/client";
import type { Actor, Channel } from "./actor";

export const AUDIT_CATEGORIES = {
  "sign-in": "Sign-ins",
  upload: "Uploads",
  decision: "Certifications and decisions",
  setting: "Settings",
  person: "People and tokens",
  download: "Downloads",
  reveal: "Protected values revealed",
} as const;

export type AuditCategory = keyof typeof AUDIT_CATEGORIES;

export interface AuditEvent {
  /** A category and what happened: "decision.approved". */
  action: `${AuditCategory}.${string}`;
  /** A sentence for an admin to read. It holds no student data. */
  summary: string;
  /** Whose admins may read it. By default the organization's state, else the actor's states. */
  state?: string | readonly string[];
  organizationId?: string | null;
  /** The id of what was acted on. */
  subject?: string;
}

/** An actor, or as much as is known of someone who is not signed in. */
type Doer = Channel & Partial<Pick<Actor, "id" | "email">> & { states: readonly string[] };

/** Pass the act's own transaction, so that neither stands without the other. A null actor is the system or its operator. */
export async function recordAudit(tx: Transaction, actor: Doer | null, event: AuditEvent): Promise<void> {
  const { state, ...entry } = event;
  const states = state ?? event.organizationId?.slice(0, 2).toUpperCase() ?? actor?.states ?? [];
  await tx.auditEntry.create({
    data: {
      ...entry,
      states: [states].flat(),
      actorId: actor?.id,
      actorEmail: actor?.email,
      via: actor?.via ?? "system",
      address: actor?.address,
    },
  });
}
