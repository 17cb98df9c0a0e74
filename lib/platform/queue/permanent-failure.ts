/** Thrown by a job that would fail the same way again. It is not retried, and admins see it at once. */
export class PermanentFailure extends Error {
  override readonly name = "PermanentFailure";
}
