import type { ReactElement } from "react";
import { saveReporters } from "@/app/(portal)/admin/windows/actions";
import { ReporterChoices } from "@/components/windows/reporter-choices";
import { setUpPath } from "@/components/review/paths";
import { ActionForm, Card, PageHeader, SubmitButton } from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getWindowSetUp } from "@/lib/features/review/get-window-set-up";

export const metadata = { title: "Who must report" };

const GROUPS = { college: "Colleges", provider: "Community providers", district: "Districts" };

export default async function ReportersPage({
  params,
}: {
  params: Promise<{ windowId: string }>;
}): Promise<ReactElement> {
  const actor = await requireActor("window:manage");
  const { window, reporters } = await orNotFound(getWindowSetUp(actor, (await params).windowId));
  const groups = Object.entries(GROUPS)
    .map(([kind, label]) => ({ label, members: reporters.filter((reporter) => reporter.kind === kind) }))
    .filter(({ members }) => members.length > 0);

  return (
    <>
      <PageHeader
        title="Who must report"
        description="Others may still send files. A college counts as having reported when its district sends its records, so choose a district only for files that carry the district’s own code."
        breadcrumbs={[
          { label: "Windows", href: "/admin/windows" },
          { label: window.title, href: setUpPath(window.id) },
        ]}
      />
      <Card>
        <ActionForm action={saveReporters} hidden={{ windowId: window.id }} className="space-y-8">
          {groups.map(({ label, members }) => (
            <ReporterChoices
              key={label}
              label={label}
              options={members.map(({ id, name, code }) => ({ value: id, label: `${name} (${code})` }))}
              chosen={members.filter(({ required }) => required).map(({ id }) => id)}
            />
          ))}
          <SubmitButton>Save who must report</SubmitButton>
        </ActionForm>
      </Card>
    </>
  );
}
