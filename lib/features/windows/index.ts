/** What uploading and storing need to know of windows. The admins' operations each have a file of their own. */
export { onResultFinished } from "@/lib/features/review/on-result-finished";
export { onSubmissionCreated } from "@/lib/features/review/on-submission-created";
export { admitSubmission, refuseIfClosed } from "./admit-submission";
export { describeWindow, windowTitle, type WindowView } from "./describe-window";
export { listStaffWindows, type StaffWindow } from "@/lib/features/review/list-staff-windows";
export { lockSubmission } from "./lock-reporting";
export { windowSettings } from "./window-settings";
