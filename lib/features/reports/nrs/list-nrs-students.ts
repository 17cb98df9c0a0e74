import { z } from "zod";
import { type Actor, authorize, notFound, parseInput, Refusal } from "@/lib/access";
import { type Purpose, reveal } from "@/lib/access/masking";
import { csvStream } from "@/lib/engine/spreadsheet";
import { auditDownload, type Download, idsQuery, reporterOf } from "@/lib/features/results/downloads/start-download";
import { pageOf, type Paging, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { describeCell, findMembers } from "@/lib/states/washington/nrs/build-tables";
import { type StudentLine, studentSchema } from "@/lib/states/washington/nrs/schema";
import { lineOf, LIST_IDS, listStudents, STUDENT_LISTS } from "@/lib/states/washington/nrs/student-lists";
import type { OpenedNrs } from "./open-nrs";

const choice = z.object({
  list: z.enum(LIST_IDS).optional().describe("A director's list. Give this or `cell`."),
  cell: z.string().max(40).optional().describe('The ids of a table, a row and a column: "4 ABE2 E".'),
});

export const studentsQuery = choice.extend(pagingQuery.shape);
export const studentsFileQuery = choice.extend(idsQuery.shape);
export const studentsSchema = z.object({ title: z.string(), students: z.array(studentSchema), ...pagingFields });

interface Students {
  title: string;
  students: StudentLine[];
}

function findStudents(open: OpenedNrs, { list, cell = "" }: z.output<typeof choice>, fullIds = false): Students {
  if (list) {
    const students = listStudents(list, open.periods, open.postTestHours, fullIds);
    if (!students) throw new Refusal("conflict", "This list needs tblTesting and tblHours, and one was not sent.");
    return { title: STUDENT_LISTS[list].title, students };
  }
  if (!cell) throw new Refusal("invalid", "Name a list or a cell.");
  const members = findMembers(open.periods, cell);
  if (!members) throw notFound("cell");
  return { title: describeCell(cell), students: members.map((period) => lineOf(period, "", fullIds)) };
}

/** Who is in a cell or on a list says what their record does, so it leaves the portal only as that would. */
export async function listNrsStudents(
  actor: Actor,
  open: OpenedNrs,
  input: z.input<typeof studentsQuery>,
  purpose: Purpose = "page",
): Promise<Students & Paging> {
  if (purpose === "export") authorize(actor, "confidential:export");
  const query = parseInput(studentsQuery, input);
  const { title, students } = findStudents(open, query);
  return { title, ...pageOf("students", students, query) };
}

export async function downloadNrsStudents(
  actor: Actor,
  open: OpenedNrs,
  input: z.input<typeof studentsFileQuery>,
): Promise<Download> {
  authorize(actor, "confidential:export");
  const query = parseInput(studentsFileQuery, input);
  const { provider, window } = open;
  if (!provider) throw notFound("list");
  const { title, students } = findStudents(open, query, query.ids === "full");
  if (query.ids === "full") await reveal(actor, "export", provider, `a list of students (${title})`);
  await auditDownload(actor, provider, "students");
  const rows = students.map((one) => [one.sid, one.name, one.period, one.entryLevel, one.hours, one.note, one.line]);
  return {
    name: `${query.list ?? `table-${query.cell?.replaceAll(" ", "-")}`}-${reporterOf(provider)}-${window.term}.csv`,
    body: csvStream([["SID", "Name", "Period", "Entry level", "Hours", "Note", "Line in tblStudent"], ...rows]),
  };
}
