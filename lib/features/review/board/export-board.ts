import { recordAudit, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Cell } from "@/lib/engine/spreadsheet";
import { dayAt } from "@/lib/shared/days";
import { describeRights } from "@/lib/access/rights";
import { VERDICT_PHRASES } from "../announce-result";
import { listContacts, type Contact } from "../college/list-contacts";
import type { Standing } from "../load-standings";
import { STATUS_LABELS } from "../status";
import { getBoard } from "./get-board";

const yesOrNo = (value: boolean): string => (value ? "Yes" : "No");

const COLUMNS: Record<string, (standing: Standing) => Cell> = {
  Code: ({ organization }) => organization.code,
  College: ({ organization }) => organization.name,
  District: ({ organization }) => organization.districtName,
  "Must report": ({ required }) => yesOrNo(required),
  Status: ({ status }) => STATUS_LABELS[status],
  Late: ({ late }) => yesOrNo(late),
  Due: ({ dueOn }) => dueOn,
  Version: ({ submission }) => submission?.version,
  Sent: ({ submission }) => submission && dayAt(new Date(submission.sentAt)),
  Verdict: ({ verdict }) => verdict && VERDICT_PHRASES[verdict],
  Records: ({ counts }) => counts?.recordsRead,
  "Rejected records": ({ counts }) => counts?.recordsRejected,
  Errors: ({ counts }) => counts?.errors,
  Warnings: ({ counts }) => counts?.warnings,
  Receipt: ({ certification }) => certification?.receipt,
  Certified: ({ certification }) => certification && dayAt(new Date(certification.certifiedAt)),
  "Waivers awaiting a decision": ({ waiversRequested }) => waiversRequested,
  "Asks for an extension to": ({ askedUntil }) => askedUntil,
  Reminded: ({ remindedAt }) => remindedAt && dayAt(new Date(remindedAt)),
};

/** The board as it is filtered and sorted, under a heading row. `name` has no extension. */
export async function exportBoard(
  actor: Actor,
  windowId: string,
  query: unknown,
): Promise<{ name: string; rows: Cell[][] }> {
  const { window, rows } = await getBoard(actor, windowId, query);
  await recordAudit(db(), actor, {
    action: "download.board",
    summary: `${window.title}. Downloaded the board.`,
    state: window.state,
    subject: window.id,
  });
  return {
    name: `board-${window.collection}-${window.term}`,
    rows: [Object.keys(COLUMNS), ...rows.map((standing) => Object.values(COLUMNS).map((read) => read(standing)))],
  };
}

const CONTACT_COLUMNS: Record<string, (contact: Contact) => Cell> = {
  Name: ({ name }) => name,
  Email: ({ email }) => email,
  "Works at": ({ worksAt }) => worksAt.name,
  Rights: ({ rights }) => describeRights(rights),
  "Last signed in": ({ lastSignInAt }) => lastSignInAt && dayAt(new Date(lastSignInAt)),
};

/** A row for each contact of each college on the filtered board. A college with none keeps a row, to be noticed. */
export async function exportContacts(actor: Actor, windowId: string, query: unknown): ReturnType<typeof exportBoard> {
  const { window, rows } = await getBoard(actor, windowId, query);
  const contacts = await listContacts(
    actor,
    rows.map(({ organization }) => organization),
  );
  await recordAudit(db(), actor, {
    action: "download.contacts",
    summary: `${window.title}. Downloaded the colleges' contacts.`,
    state: window.state,
    subject: window.id,
  });
  const headings = ["Code", "College", "District", "Status", "Late", "Due"];
  const lines = rows.flatMap((standing, index) => {
    const college = headings.map((heading) => COLUMNS[heading](standing));
    const people = contacts[index].length > 0 ? contacts[index] : [undefined];
    return people.map((person) => [
      ...college,
      ...Object.values(CONTACT_COLUMNS).map((read) => person && read(person)),
    ]);
  });
  return {
    name: `contacts-${window.collection}-${window.term}`,
    rows: [[...headings, ...Object.keys(CONTACT_COLUMNS)], ...lines],
  };
}
