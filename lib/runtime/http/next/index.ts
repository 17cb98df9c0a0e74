export type { FormState } from "@/lib/shared/form-state";
export { actorSettingUp, currentActor, orNotFound, requireActor } from "./require-actor";
export { runAction, runPublicAction } from "./run-action";
