import type { InputFile } from "@/lib/engine/intake/types";
import { callPortal, type Portal } from "@/lib/features/uploads/call-portal";
import type { SubmissionRequest } from "@/lib/features/uploads/protocol";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { identifySet } from "@/lib/engine/validation/identify-set";
import { shippedRules } from "@/lib/states";
import type { StaffWindow } from "@/lib/features/review/list-staff-windows";
import { type SetOptions } from "./set-options";

export interface SubmitOptions extends Pick<SetOptions, "collection" | "term" | "college" | "nothingToReport"> {
  url: string;
  token: string;
  keep?: boolean;
  wait: string;
}

type Target = Pick<SubmissionRequest, "windowId" | "organizationId" | "basedOn">;

interface Sender {
  email: string;
  organization: { id: string; state: string } | null;
}

/** Neither the files nor the options say which window they are for. */
export class NoTermFound extends Error {}

/** Where the files go. Settled before they are sent, so that a wrong token or term costs no upload. */
export async function findTarget(portal: Portal, files: InputFile[], options: SubmitOptions): Promise<Target> {
  const { email, organization } = await callPortal<Sender>({ ...portal, maxRetries: 4 }, "GET", "/me");
  if (!organization) throw new Error(`The token is that of ${email}, and only college staff can send files.`);
  const organizationId = options.college ? `${organization.state}-${options.college}`.toLowerCase() : organization.id;
  const windowId = await findWindow(portal, files, options);
  if (!options.keep) return { windowId, organizationId };

  const query = new URLSearchParams({ windowId, organizationId, pageSize: "1" });
  const { submissions } = await callPortal<{ submissions: { id: string }[] }>(portal, "GET", `/submissions?${query}`);
  if (submissions.length === 0) throw new Error("There is no earlier version whose files --keep could keep.");
  return { windowId, organizationId, basedOn: submissions[0].id };
}

/** Says so when a new version would void a certification. A script cannot be asked, so the files still go. */
export async function warnOfLapse(portal: Portal, { windowId, organizationId }: Target): Promise<void> {
  const { standings } = await callPortal<{ standings: StaffWindow[] }>(portal, "GET", "/standings?pageSize=1000");
  const entry = standings.find(({ window }) => window.id === windowId);
  if (!entry) return;
  const { standing, colleges } = entry;
  for (const { organization, status, certification, closedReason } of colleges.length > 0 ? colleges : [standing]) {
    const isOwn = organization.id === organizationId;
    if (status !== "certified" || closedReason || !(isOwn || organization.districtId === organizationId)) continue;
    const condition = isOwn ? "" : ", if they hold its records";
    process.stderr.write(
      `These files void the certification of ${organization.name}, receipt ${certification?.receipt}${condition}. The new version must be certified.\n`,
    );
  }
}

async function findWindow(portal: Portal, files: InputFile[], options: SubmitOptions): Promise<string> {
  const found = options.collection && options.term ? null : await identifySet(shippedRules, files);
  const [collection, term] = [
    options.collection ?? found?.collection,
    options.term ?? found?.term ?? termInNames(files),
  ];
  const { windows } = await callPortal<{ windows: WindowView[] }>(portal, "GET", "/windows?pageSize=1000");
  const matches = windows.filter(
    (window) => window.term === term && window.collection === (collection ?? window.collection),
  );
  if (matches.length === 1) return matches[0].id;

  const open = windows
    .filter(({ status, upcoming }) => status === "open" && !upcoming)
    .map((window) => `\n  --collection ${window.collection} --term ${window.term}`);
  const choices = open.length > 0 ? `The open windows are:${open.join("")}` : "No window is open.";
  if (collection && term) throw new Error(`You have no window for ${collection} in term ${term}. ${choices}`);
  throw new NoTermFound(
    `Nothing was sent, since no record in these files says which collection and term they are for. ${choices}`,
  );
}

/** California names a file for its district and term, so even an empty U86267SB.DAT can go to its window for a verdict. */
function termInNames(files: InputFile[]): string | undefined {
  return files.map(({ name }) => /(?:^|\/)U\w\w(\d{3})[A-Z]{2}\.DAT$/i.exec(name)?.[1]).find(Boolean);
}
