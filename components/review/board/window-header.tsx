import type { ReactElement } from "react";
import { ButtonLink, formatDate, PageHeader, Tabs } from "@/components/ui";
import { can, type Actor } from "@/lib/access";
import type { WindowView } from "@/lib/features/windows/describe-window";
import { boardPath, setUpPath } from "../paths";
import { WindowTag } from "../window-tag";

export function ReviewWindowHeader({ actor, window }: { actor: Actor; window: WindowView }): ReactElement {
  const board = boardPath(window.id);
  return (
    <>
      <PageHeader
        title={window.title}
        tag={<WindowTag window={window} />}
        description={`Term ${window.term}, due ${formatDate(window.dueOn)}.`}
        breadcrumbs={[{ label: "Review", href: "/review" }]}
        actions={
          can(actor, "window:manage") && (
            <ButtonLink href={setUpPath(window.id)} variant="secondary">
              Set-up
            </ButtonLink>
          )
        }
      />
      <Tabs
        label="Views of this window"
        tabs={[
          { label: "Colleges", href: board },
          { label: "Waivers", href: `${board}/waivers` },
          { label: "Edits that fail most", href: `${board}/edits` },
          ...(window.collection === "wa-wabers"
            ? [
                { label: "Federal tables", href: `${board}/nrs` },
                { label: "State summary", href: `${board}/summary` },
              ]
            : []),
          ...(window.state === "WA" ? [{ label: "Completed tables", href: `${board}/completed` }] : []),
        ]}
      />
    </>
  );
}
