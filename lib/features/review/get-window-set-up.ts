import { authorize, openWindow, organizationScope, type Actor } from "@/lib/access";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { OrganizationKind } from "@/lib/platform/db/generated/enums";
import { dayOfColumn } from "@/lib/shared/days";
import { describeOverride, type OverrideView } from "@/lib/features/windows/describe-override";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { findUnsigned } from "./revalidate-window";

export interface WindowSetUp {
  window: WindowView;
  revision: number;
  /** Every organization of the window's state. */
  reporters: {
    id: string;
    code: string;
    name: string;
    kind: OrganizationKind;
    required: boolean;
    extendedTo: string | null;
  }[];
  overrides: OverrideView[];
  /** Newest versions that are not certified, and how many of them were checked before the rules last changed. */
  submissions: { unsigned: number; outdated: number };
}

export async function getWindowSetUp(actor: Actor, windowId: string): Promise<WindowSetUp> {
  authorize(actor, "window:manage");
  const stored = await openWindow(actor, windowId);
  const window = describeWindow(stored);
  const rules = await rulesOfWindow(window);
  const [organizations, overrides, unsigned] = await Promise.all([
    db().organization.findMany({
      where: { ...organizationScope(actor), state: window.state },
      include: { reportings: { where: { windowId } } },
      orderBy: { name: "asc" },
    }),
    db().editOverride.findMany({ where: { windowId }, orderBy: { edit: "asc" } }),
    findUnsigned(db(), window),
  ]);
  const changedAt = stored.rulesChangedAt;
  const outdated = changedAt
    ? await db().submission.count({
        where: { id: { in: unsigned }, results: { none: { createdAt: { gte: changedAt } } } },
      })
    : 0;
  return {
    window,
    revision: stored.revision,
    reporters: organizations.map(({ id, code, name, kind, reportings: [reporting] }) => ({
      id,
      code,
      name,
      kind,
      required: reporting?.required ?? false,
      extendedTo: reporting?.extendedTo ? dayOfColumn(reporting.extendedTo) : null,
    })),
    overrides: overrides.map((each) => describeOverride(rules, each)),
    submissions: { unsigned: unsigned.length, outdated },
  };
}
