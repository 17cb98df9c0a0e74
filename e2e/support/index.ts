export { expectAccessible, expectUsable } from "./accessibility";
export { sharedPortal, startPortal, type OwnPortal, type Portal } from "./portal";
export { demoPassword, signIn } from "./sign-in";
export { termgate } from "./termgate-process";
