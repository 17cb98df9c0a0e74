export type { FormState } from "@/lib/shared/form-state";
export { currentActor, orNotFound, requireActor } from "./require-actor";
export { runAction, runPublicAction } from "./run-action";
