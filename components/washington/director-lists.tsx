import type { ReactElement } from "react";
import { SettingForm } from "@/components/reports/setting-form";
import { Card, Disclosure, type FormAction, formatCount, TextLink } from "@/components/ui";
import type { OpenedNrs } from "@/lib/features/reports/nrs/open-nrs";
import { LIST_IDS, listStudents, STUDENT_LISTS } from "@/lib/states/washington/nrs/student-lists";

interface DirectorListsProps {
  open: OpenedNrs;
  organizationId: string;
  listPath(list: string): string;
  /** For those who may change the hours. */
  action?: FormAction;
}

export function DirectorLists({ open, organizationId, listPath, action }: DirectorListsProps): ReactElement {
  return (
    <div className="grid items-start gap-4 md:grid-cols-2 print:hidden">
      {LIST_IDS.map((id) => {
        const { title, describe } = STUDENT_LISTS[id];
        const students = listStudents(id, open.periods, open.postTestHours);
        return (
          <Card key={id} level={3} compact title={title} description={describe(open.postTestHours)}>
            {students?.length ? (
              <TextLink href={listPath(id)} className="block">
                See {formatCount(students.length, "student")}
                <span className="sr-only">: {title}</span>
              </TextLink>
            ) : (
              <p>{students ? "None." : "Not known without tblTesting and tblHours."}</p>
            )}
            {id === "post-test-due" && action && (
              <Disclosure summary="Change the hours">
                <SettingForm
                  action={action}
                  hidden={{ organizationId }}
                  name="postTestHours"
                  label="Hours before a post-test"
                  hint="The state revises its policy each year. Leave it blank for 45."
                  value={open.postTestHours}
                />
              </Disclosure>
            )}
          </Card>
        );
      })}
    </div>
  );
}
