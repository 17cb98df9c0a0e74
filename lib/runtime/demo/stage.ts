import { organizationIdOf, type Actor } from "@/lib/access";
import { createUser } from "@/lib/features/people/create-user";
import type { CollectionId, StateCode } from "@/lib/engine/rules/model";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { createWindow } from "@/lib/features/windows/create-window";
import { addDays, today } from "@/lib/shared/days";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { bytesOf, type SyntheticFile } from "@/lib/states/synthetic/file";

export interface Sent {
  id: string;
  sender: Actor;
}

const OPEN_FOR_DAYS = 45;

/** The demo's people, and the steps that they take, each through the portal's own operations. */
export class Stage {
  readonly admin: Actor;
  readonly reviewer: Actor;

  constructor(private readonly people: Actor[]) {
    this.admin = people.find(({ role }) => role === "admin")!;
    this.reviewer = people.find(({ role }) => role === "reviewer")!;
  }

  /** Colleges beyond the printed accounts get a member of staff with no password, who cannot sign in. */
  async staffOf(state: StateCode, code: string): Promise<Actor> {
    const organizationId = organizationIdOf(state, code);
    const known = this.people.find(({ organization }) => organization?.id === organizationId);
    if (known) return known;
    const email = `staff-${organizationId}@demo.example`;
    const added = await createUser({ email, name: `Demo Staff ${code}`, role: "staff", organizationId });
    this.people.push(added);
    return added;
  }

  async openWindow(collection: CollectionId, term: string, dueInDays: number, setUp: object = {}): Promise<WindowView> {
    const dueOn = addDays(today(), dueInDays);
    const { id } = await createWindow(this.admin, {
      collection,
      term,
      opensOn: addDays(dueOn, -OPEN_FOR_DAYS),
      dueOn,
      // Scripts certify in the demo's windows with whatever files they have.
      explainSwings: false,
      ...setUp,
    });
    return setWindowStatus(this.admin, { windowId: id, status: "open" });
  }

  /** With `basedOn`, the files replace their like in that version. */
  async send(window: WindowView, code: string, files: readonly SyntheticFile[], basedOn?: Sent): Promise<Sent> {
    const sender = await this.staffOf(window.state, code);
    const { id, resultId } = await submitFiles(sender, {
      windowId: window.id,
      basedOn: basedOn?.id,
      files: files.map((file) => ({ name: file.name, bytes: bytesOf(file) })),
    });
    await runValidation(resultId);
    return { id, sender };
  }

  async certify({ id, sender }: Sent): Promise<void> {
    await certifySubmission(sender, id, { acknowledgeWarnings: true });
  }

  async certifyAndApprove(sent: Sent, colleges?: string[]): Promise<void> {
    await this.certify(sent);
    await decideSubmission(this.reviewer, sent.id, { decision: "approved", colleges });
  }
}
