/** Nothing here imports Next, so the worker and the command line can use it. Pages use lib/runtime/http/next. */
export { findActor, type Actor, type ActorOrganization } from "./actor";
export { recordAudit, type AuditEvent } from "./audit";
export { invalidField, notFound, parseInput, Refusal } from "@/lib/shared/refusal";
export { onceAPage } from "./once-a-page";
export { organizationIdOf } from "./organization-id";
export { authorize, can, type Permission } from "./permissions";
export {
  isUuid,
  openOrganization,
  openSubmission,
  openWindow,
  organizationScope,
  reaches,
  submissionScope,
  windowScope,
  type OpenedSubmission,
} from "./scope";
