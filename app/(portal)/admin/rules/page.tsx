import type { ReactElement } from "react";
import { StateRules } from "@/components/rule-sets/state-rules";
import { Alert, ButtonLink, formatCount, PageHeader, readQuery, type SearchParams } from "@/components/ui";
import { listRuleSets } from "@/lib/features/rule-drafts/list-rule-sets";
import { RULES_PATH } from "@/lib/features/rule-sets/paths";
import { requireActor } from "@/lib/runtime/http/next";
import * as actions from "./actions";

export const metadata = { title: "Rules" };

export default async function RulesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const states = await listRuleSets(await requireActor("rules:manage"));
  const { published, queued } = readQuery(await searchParams);
  return (
    <>
      <PageHeader
        title="Rules"
        description="The codes, elements and edits that files are checked by. Make the state’s changes in a draft, try it on real submissions, then publish it."
        actions={
          states.some(({ state }) => state === "CA") && (
            <ButtonLink href={`${RULES_PATH}/gaps`} variant="secondary">
              Gaps from the state’s reports
            </ButtonLink>
          )
        }
      />
      {states.some(({ inUse }) => inUse === published) && (
        <Alert tone="success" title="The rules are published">
          {Number(queued) > 0
            ? `Checking ${formatCount(Number(queued), "submission")} again.`
            : "Existing results stand."}
        </Alert>
      )}
      {states.map((rules) => (
        <StateRules key={rules.state} rules={rules} actions={actions} />
      ))}
    </>
  );
}
