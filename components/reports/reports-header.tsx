import type { ReactElement } from "react";
import { PageHeader, Tabs } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { reportedFor } from "@/lib/features/reports/accepted/list-choices";
import { type Reported, SUBJECTS } from "@/lib/features/results/counts/subjects";
import { FTES_REPORT_PATH, reportPath, WABERS_REPORTS_PATH } from "./paths";

export function ReportsHeader({
  actor,
  current,
}: {
  actor: Actor;
  current: Reported | "wa-wabers" | "ftes";
}): ReactElement {
  const tabs = reportedFor(actor).map((collection) => ({
    label: SUBJECTS[collection].title,
    href: reportPath({ collection }),
    current: collection === current,
  }));
  if (actor.states.includes("CA"))
    tabs.splice(1, 0, { label: "California FTES", href: FTES_REPORT_PATH, current: current === "ftes" });
  if (actor.states.includes("WA"))
    tabs.push({ label: "WABERS+", href: WABERS_REPORTS_PATH, current: current === "wa-wabers" });
  return (
    <div className="space-y-4">
      <PageHeader
        title="Reports"
        description="From accepted records. Each college counts by its approved version, or else its newest accepted one."
      />
      <Tabs label="Reports" tabs={tabs} />
    </div>
  );
}
