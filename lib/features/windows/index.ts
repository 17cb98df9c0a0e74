/** What uploading and storing need to know of windows. The admins' operations each have a file of their own. */
export { onResultFinished } from "../cycle/on-result-finished";
export { onSubmissionCreated } from "../cycle/on-submission-created";
export { admitSubmission, refuseIfClosed } from "./admit-submission";
export { describeWindow, windowTitle, type WindowView } from "./describe-window";
export { listStaffWindows, type StaffWindow } from "./list-staff-windows";
export { lockSubmission } from "./lock-reporting";
export { windowSettings } from "./window-settings";
