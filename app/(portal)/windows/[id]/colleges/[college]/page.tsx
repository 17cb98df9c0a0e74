import type { Metadata } from "next";
import { cache, type ReactElement } from "react";
import { remind } from "@/app/(portal)/review/[windowId]/actions";
import { CollegeStandings } from "@/components/home/college-standings";
import { ContactsSection } from "@/components/review/college/contacts-section";
import { ExtensionCard } from "@/components/review/college/extension-card";
import { HistorySection } from "@/components/review/college/history-section";
import { EarlierVersions } from "@/components/review/earlier-versions";
import { boardPath } from "@/components/review/paths";
import { ReminderForm } from "@/components/review/reminder-form";
import { StatusTag } from "@/components/review/status-tag";
import { Thread } from "@/components/review/thread";
import { standingPath } from "@/components/submissions/paths";
import { ButtonLink, Card, formatDate, PageHeader } from "@/components/ui";
import { can } from "@/lib/access";
import { whyNoReminder } from "@/lib/features/review/board/remind-colleges";
import { getCollege } from "@/lib/features/review/college/get-college";
import { hasYetToCertify } from "@/lib/features/review/load-standings";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import * as actions from "./actions";

interface CollegePageProps {
  params: Promise<{ id: string; college: string }>;
}

const loadCollege = cache(async (windowId: string, code: string) => {
  const actor = await requireActor("submission:read");
  return { actor, college: await orNotFound(getCollege(actor, windowId, code)) };
});

export async function generateMetadata({ params }: CollegePageProps): Promise<Metadata> {
  const { id, college: code } = await params;
  const { window, standing } = (await loadCollege(id, code)).college;
  return { title: `${standing.organization.name}, ${window.title}` };
}

export default async function CollegePage({ params }: CollegePageProps): Promise<ReactElement> {
  const { id, college: code } = await params;
  const { actor, college } = await loadCollege(id, code);
  const { window, standing, colleges, contacts, history } = college;
  const { organization, submission } = standing;
  const hidden = { windowId: window.id, college: organization.code };
  const details = [
    window.title,
    organization.code,
    organization.districtName,
    `${standing.extended ? "Extended to" : "Due"} ${formatDate(standing.dueOn)}`,
  ];
  const breadcrumbs = can(actor, "review:read")
    ? [
        { label: "Review", href: "/review" },
        { label: window.title, href: boardPath(window.id) },
      ]
    : [{ label: "Home", href: "/home" }];

  return (
    <>
      <PageHeader
        breadcrumbs={breadcrumbs}
        title={organization.name}
        tag={<StatusTag status={standing.status} late={standing.late} />}
        description={
          <>
            {details.filter(Boolean).join(" · ")}
            <EarlierVersions standing={standing} />
          </>
        }
        actions={
          submission && <ButtonLink href={standingPath(standing)!}>Open version {submission.version}</ButtonLink>
        }
      />
      <div className="grid items-start gap-8 xl:grid-cols-[minmax(0,1fr)_24rem]">
        <div className="min-w-0 space-y-8">
          <ExtensionCard {...{ actor, college, hidden, actions }} />
          {colleges.length > 0 && (
            <CollegeStandings window={window} colleges={colleges} uploads={can(actor, "submission:create")} />
          )}
          <ContactsSection contacts={contacts} />
          <HistorySection history={history} />
        </div>
        <div className="min-w-0 space-y-4">
          {can(actor, "review:remind") && hasYetToCertify(standing) && (
            <Card
              compact
              title="Reminder"
              description={standing.remindedAt && `The last was sent on ${formatDate(standing.remindedAt)}.`}
            >
              <ReminderForm
                hidden={hidden}
                label="Send a reminder"
                obstacle={whyNoReminder(standing, contacts.length)}
                actions={{ remind }}
              />
            </Card>
          )}
          <Thread actor={actor} thread={college} hidden={hidden} actions={actions} />
        </div>
      </div>
    </>
  );
}
