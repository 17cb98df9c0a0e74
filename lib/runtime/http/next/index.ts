export type { FormState } from "../form-state";
export { currentActor, orNotFound, requireActor } from "./require-actor";
export { runAction, runPublicAction } from "./run-action";
