import type { ReactElement } from "react";
import { FilterForm, SelectField } from "@/components/ui";
import { type Actor, can } from "@/lib/access";
import { listReporters } from "@/lib/features/reports/accepted/list-choices";
import type { ReportHeading } from "@/lib/features/reports/accepted/open-report";
import type { Named } from "@/lib/features/reports/accepted/report-schema";
import { queryOf } from "./paths";

/** What was asked for stays among the choices, even when it has no data. */
function including(list: readonly Named[], chosen: Named | null): Named[] {
  return !chosen || list.some(({ code }) => code === chosen.code) ? [...list] : [chosen, ...list];
}

interface ReportFiltersProps {
  actor: Actor;
  report: ReportHeading;
  path?: string;
}

export async function ReportFilters({
  actor,
  report,
  path = "/reports",
}: ReportFiltersProps): Promise<ReactElement | null> {
  const { collection, term, college } = queryOf(report);
  const reporters = await listReporters(actor, report.collection);
  if (reporters.length === 0) return null;
  const colleges = [
    ...(can(actor, "report:statewide") ? [{ value: "", label: "Statewide" }] : []),
    ...including(reporters, report.organization).map(({ code, name }) => ({ value: code, label: `${name} (${code})` })),
  ];
  const terms = including(report.terms, report.term).map(({ code, name }) => ({ value: code, label: name }));
  return (
    <div className="print:hidden">
      <FilterForm key={`${collection} ${term} ${college}`} path={path} hidden={{ collection }}>
        {terms.length > 0 && <SelectField name="term" label="Term" options={terms} defaultValue={term} />}
        {colleges.length > 1 && (
          <SelectField name="college" label="College or district" options={colleges} defaultValue={college} />
        )}
      </FilterForm>
    </div>
  );
}
