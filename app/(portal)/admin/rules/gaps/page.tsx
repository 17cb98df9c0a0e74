import type { ReactElement } from "react";
import { GapsTable } from "@/components/state-reports/gaps-table";
import { ActionForm, EmptyState, PageHeader, SubmitButton } from "@/components/ui";
import { RULES_PATH } from "@/lib/features/rule-sets/paths";
import { listGaps } from "@/lib/features/state-reports/list-gaps";
import { requireActor } from "@/lib/runtime/http/next";
import { openAsDraft } from "./actions";

export const metadata = { title: "Gaps in the rules" };

export default async function GapsPage(): Promise<ReactElement> {
  const gaps = await listGaps(await requireActor("rules:manage"));
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Rules", href: RULES_PATH }]}
        title="Gaps in the rules"
        description="What California rejected and Termgate did not, from the error reports that colleges have added. Check each against the state’s dictionary before you publish."
      />
      {gaps.length === 0 ? (
        <EmptyState title="No gaps are known">Colleges add the state’s report on a submission’s page.</EmptyState>
      ) : (
        <>
          <ActionForm action={openAsDraft}>
            <SubmitButton>Open as a draft</SubmitButton>
          </ActionForm>
          <GapsTable gaps={gaps} />
        </>
      )}
    </>
  );
}
