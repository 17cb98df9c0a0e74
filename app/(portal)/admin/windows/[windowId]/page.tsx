import type { ReactElement } from "react";
import { SettingForm } from "@/components/reports/setting-form";
import { ExtensionsCard } from "@/components/windows/extensions-card";
import { OverridesCard } from "@/components/windows/overrides-card";
import { RevalidateCard } from "@/components/windows/revalidate-card";
import { SetUpForm } from "@/components/windows/set-up-form";
import { StatusCard } from "@/components/windows/status-card";
import { boardPath, setUpPath } from "@/components/review/paths";
import { WindowTag } from "@/components/review/window-tag";
import { WindowRulesCard } from "@/components/rule-sets/window-rules-card";
import { ButtonLink, Card, formatCount, PageHeader } from "@/components/ui";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getWindowSetUp } from "@/lib/features/review/get-window-set-up";
import { listRuleSets } from "@/lib/features/rule-drafts/list-rule-sets";
import { changeWindowRules } from "../../rules/actions";
import * as actions from "../actions";

export const metadata = { title: "Window set-up" };

export default async function WindowPage({ params }: { params: Promise<{ windowId: string }> }): Promise<ReactElement> {
  const actor = await requireActor("window:manage");
  const setUp = await orNotFound(getWindowSetUp(actor, (await params).windowId));
  const { window, reporters } = setUp;
  const rules = await rulesOfWindow(window);
  const published = (await listRuleSets(actor)).find(({ state }) => state === window.state)!;
  const mustReport = ["college", "provider", "district"]
    .map((kind) => ({ kind, count: reporters.filter((one) => one.required && one.kind === kind).length }))
    .flatMap(({ kind, count }) => (count > 0 ? formatCount(count, kind) : []));

  return (
    <>
      <PageHeader
        title={window.title}
        tag={<WindowTag window={window} />}
        description={`Term ${window.term}.`}
        breadcrumbs={[{ label: "Windows", href: "/admin/windows" }]}
        actions={
          window.status !== "draft" && (
            <ButtonLink href={boardPath(window.id)} variant="secondary">
              Board
            </ButtonLink>
          )
        }
      />
      <StatusCard window={window} actions={actions} />
      <SetUpForm rules={rules} setUp={setUp} actions={actions} />
      <Card
        title="Who must report"
        description={`${mustReport.join(" and ") || "Nobody"}. They are on the board from the start, get reminders, and can be late.`}
        actions={
          <ButtonLink href={`${setUpPath(window.id)}/reporters`} variant="secondary">
            Choose who must report
          </ButtonLink>
        }
      />
      <ExtensionsCard setUp={setUp} actions={actions} />
      {window.collection === "ca-term" && (
        <Card
          title="Dollars for one FTES"
          description="With a rate, colleges see in dollars what their errors hold back."
        >
          <SettingForm
            action={actions.saveFtesRate}
            hidden={{ windowId: window.id }}
            name="dollarsPerFtes"
            label="Rate"
            hint="It changes no verdict. Leave it blank to show no dollars."
            value={window.dollarsPerFtes}
          />
        </Card>
      )}
      <WindowRulesCard window={window} rules={published} actions={{ changeWindowRules }} />
      <OverridesCard rules={rules} setUp={setUp} actions={actions} />
      <RevalidateCard setUp={setUp} actions={actions} />
    </>
  );
}
