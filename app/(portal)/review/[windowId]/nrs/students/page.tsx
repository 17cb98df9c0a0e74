import type { ReactElement } from "react";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import { boardPath } from "@/components/review/paths";
import { readQuery, type SearchParams, Section, TextLink, withQuery } from "@/components/ui";
import { PageLinks } from "@/components/ui/page-links";
import { NrsStudents } from "@/components/washington/nrs-students";
import { listNrsStudents } from "@/lib/features/reports/nrs/list-nrs-students";
import { openStateNrs } from "@/lib/features/reports/nrs/open-nrs";
import { describeWindow } from "@/lib/features/windows/describe-window";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";

export const metadata = { title: "Students in the state's federal tables" };

interface StateStudentsPageProps {
  params: Promise<{ windowId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function StateStudentsPage({
  params,
  searchParams,
}: StateStudentsPageProps): Promise<ReactElement> {
  const actor = await requireActor("report:statewide");
  const query = readQuery(await searchParams);
  const { include, cell, page } = query;
  const open = await orNotFound(openStateNrs(actor, (await params).windowId, query));
  const { title, students, ...paging } = await orNotFound(listNrsStudents(actor, open, { cell, page }));
  const path = `${boardPath(open.window.id)}/nrs`;
  return (
    <>
      <ReviewWindowHeader actor={actor} window={describeWindow(open.window)} />
      <Section
        title={title}
        description={
          <TextLink href={withQuery(path, { include, table: cell?.split(" ")[0] })}>Back to the tables</TextLink>
        }
      >
        <NrsStudents open={open} students={students} />
        {students.length > 0 && <PageLinks path={`${path}/students`} query={query} paging={paging} />}
      </Section>
    </>
  );
}
