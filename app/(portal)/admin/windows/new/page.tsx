import type { ReactElement } from "react";
import { copyToNextYear, create } from "@/app/(portal)/admin/windows/actions";
import { DateFields } from "@/components/windows/date-fields";
import { ActionForm, Card, PageHeader, SelectField, SubmitButton, TextField } from "@/components/ui";
import { collectionsOf } from "@/lib/engine/rules/lookup";
import { requireActor } from "@/lib/runtime/http/next";
import { shippedRules } from "@/lib/states";
import type { StateCode } from "@/lib/engine/rules/model";
import { today } from "@/lib/shared/days";
import { listCopyableWindows } from "@/lib/features/windows/list-copyable-windows";

export const metadata = { title: "New window" };

const TERM_HINTS: Record<StateCode, string> = {
  CA: "California: two digits of the year, then the term type. 267 is Fall 2026; annual files end in 0 and employee files in 9.",
  WA: "Washington: the year and quarter code. C672 is Fall 2026.",
};

export default async function NewWindowPage(): Promise<ReactElement> {
  const actor = await requireActor("window:manage");
  const copyable = await listCopyableWindows(actor);
  const choices = collectionsOf(shippedRules)
    .filter(({ state }) => actor.states.includes(state))
    .map(({ id, name }) => ({ value: id, label: name }));

  return (
    <>
      <PageHeader
        title="New window"
        description="It starts as a draft that only admins see, so you can finish its set-up before you open it. Colleges must explain large swings, unless you turn that off there."
        breadcrumbs={[{ label: "Windows", href: "/admin/windows" }]}
      />
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Card title="Start afresh" description="With the collection’s usual files and colleges.">
          <ActionForm action={create}>
            <SelectField name="collection" label="Collection" options={choices} />
            <TextField
              name="term"
              label="Term code"
              hint={actor.states.map((state) => TERM_HINTS[state]).join(" ")}
              autoComplete="off"
            />
            <DateFields opensOn={today()} />
            <SubmitButton>Create draft</SubmitButton>
          </ActionForm>
        </Card>
        {copyable.length > 0 && (
          <Card
            title="Copy last year’s set-up"
            description="Dates move on a year. Required files, tolerance, who must report and changed edits are kept; extensions and waivers are not."
          >
            <ActionForm action={copyToNextYear}>
              <SelectField
                name="windowId"
                label="Window to copy"
                options={copyable.map(({ window, nextTerm }) => ({
                  value: window.id,
                  label: `${window.title} (${window.term} to ${nextTerm})`,
                }))}
              />
              <SubmitButton variant="secondary">Copy to a draft</SubmitButton>
            </ActionForm>
          </Card>
        )}
      </div>
    </>
  );
}
