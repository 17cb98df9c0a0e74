/** What uploading and storing need to know of windows. The admins' operations each have a file of their own. */
export { admitSubmission, refuseIfClosed } from "./admit-submission";
export { describeWindow, windowTitle, type WindowView } from "./describe-window";
export { lockSubmission } from "./lock-reporting";
export { windowSettings } from "./window-settings";
